package dev.grazer.scan;

import dev.grazer.cfood.Cfood;
import dev.grazer.element.DirectoryElement;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.nio.file.Files;
import java.util.List;
import org.apache.camel.CamelContext;

/** The routes of one cfood in a Camel context. It runs any number of scans, also at the same time. */
public final class Scanner implements AutoCloseable {
    private final ScanRoutes routes;
    private final Cfood cfood;
    private final int threads;

    /** Adds the routes to a context that has been started. Each scan uses all cores. */
    public Scanner(CamelContext context, ConverterTree tree, BackReferences backReferences) {
        this(context, tree, backReferences, Runtime.getRuntime().availableProcessors());
    }

    Scanner(CamelContext context, ConverterTree tree, BackReferences backReferences, int threads) {
        this.threads = threads;
        cfood = tree.cfood();
        routes = new ScanRoutes(context, tree.nodes(), new Independence(tree.nodes(), backReferences));
    }

    /**
     * Scans on other threads, and tells the listener and the monitor on this one. The first fault in the order of a
     * sequential scan is thrown, unless the request is to keep going.
     */
    public ScanSummary scan(ScanRequest request, ScanListener listener, ScanMonitor monitor) {
        List<DirectoryElement> roots =
                request.folders().stream().map(Scanner::root).toList();
        request.traces().forEach(trace -> trace.begin(cfood));
        try (Scan scan = new Scan(request, threads)) {
            Lane lane = scan.start(first -> {
                for (int i = 0; i < roots.size(); i++) {
                    routes.top().scanRoot(roots.get(i), first, new Share(0, 1).part(i, roots.size()), request.gate());
                }
            });
            ScanSummary summary = new Collector(listener, monitor, request.traces()).collect(lane);
            scan.restriction().warnIfUnmatched(monitor);
            return summary;
        }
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

    /** Removes the routes from the context. */
    @Override
    public void close() {
        routes.close();
    }
}
