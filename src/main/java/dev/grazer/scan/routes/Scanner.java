package dev.grazer.scan.routes;

import dev.grazer.cfood.Cfood;
import dev.grazer.convert.Children;
import dev.grazer.convert.Converter;
import dev.grazer.element.DirectoryElement;
import dev.grazer.scan.BackReferences;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScanMonitor;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.ScanSummary;
import dev.grazer.scan.lanes.Lane;
import dev.grazer.scan.lanes.LaneReader;
import dev.grazer.scan.lanes.Position;
import dev.grazer.scan.lanes.ProgressShare;
import dev.grazer.scan.lanes.RunningScan;
import dev.grazer.scan.lanes.UnitRun;
import dev.grazer.scan.tree.ConverterTree;
import dev.grazer.scan.tree.ScanNode;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.nio.file.Files;
import java.util.List;
import org.apache.camel.Exchange;

/** Scans with one cfood, through its source's routes. It runs any number of scans, also at the same time. */
public final class Scanner {
    private final String source;
    private final SubtreeProcessor top;
    private final Cfood cfood;
    private final List<Converter<?>> stateful;
    private final int threads;

    /** Each scan uses all cores. */
    public Scanner(CfoodRoutes routes, ConverterTree tree, BackReferences backReferences) {
        this(routes, tree, backReferences, Runtime.getRuntime().availableProcessors());
    }

    Scanner(CfoodRoutes routes, ConverterTree tree, BackReferences backReferences, int threads) {
        stateful = tree.nodes().stream()
                .flatMap(ScanNode::withDescendants)
                .<Converter<?>>map(ScanNode::converter)
                .filter(Converter::keepsState)
                .toList();
        this.threads = stateful.isEmpty() ? threads : 1;
        source = routes.source();
        cfood = tree.cfood();
        top = routes.wire(tree, backReferences);
    }

    /**
     * Scans on other threads, and tells the listener and the monitor on this one. The first fault in the order of a
     * sequential scan is thrown, unless the request is to keep going.
     */
    public ScanSummary scan(ScanRequest request, ScanListener listener, ScanMonitor monitor) {
        if (stateful.isEmpty()) {
            return run(request, listener, monitor);
        }
        synchronized (cfood) {
            stateful.forEach(Converter::beforeScan);
            return run(request, listener, monitor);
        }
    }

    private ScanSummary run(ScanRequest request, ScanListener listener, ScanMonitor monitor) {
        List<DirectoryElement> roots =
                request.folders().stream().map(Scanner::root).toList();
        request.traces().forEach(trace -> trace.begin(cfood));
        try (RunningScan scan = new RunningScan(request, threads)) {
            Lane lane = scan.start(first -> {
                for (int i = 0; i < roots.size(); i++) {
                    scanRoot(roots.get(i), request, first, new ProgressShare(0, 1).part(i, roots.size()));
                }
            });
            ScanSummary summary = new LaneReader(listener, monitor, request.traces()).collect(lane);
            scan.restriction().warnIfUnmatched(monitor);
            return summary;
        }
    }

    private void scanRoot(DirectoryElement root, ScanRequest request, Lane lane, ProgressShare share) {
        UnitRun unit = UnitRun.outermost(root, request.gate());
        Exchange exchange = top.route().newExchange();
        exchange.getIn().setHeader(CfoodRoutes.SOURCE, source);
        exchange.getIn().setHeader(CfoodRoutes.CRAWL, request.crawl());
        try {
            top.scan(exchange, Children.of(List.of(root)), null, new Position(lane, unit, share));
        } catch (InputException fault) {
            lane.fail(unit.unit(), fault);
        }
        unit.end(lane);
    }

    private static DirectoryElement root(UserFile folder) {
        if (!Files.isDirectory(folder.path())) {
            throw new InputException(
                    folder.location(), Files.exists(folder.path()) ? "not a folder" : "no such folder");
        }
        String path = folder.shown().replaceFirst("/+$", "");
        String name = path.substring(path.lastIndexOf('/') + 1);
        return new DirectoryElement(name.isEmpty() ? "root" : name, folder, false);
    }
}
