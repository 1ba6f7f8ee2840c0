package dev.grazer.sync;

import dev.grazer.scan.BackReferences;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScanMonitor;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitGate;
import dev.grazer.scan.UnitReport;
import dev.grazer.scan.replay.ScanResult;
import dev.grazer.scan.routes.CfoodRoutes;
import dev.grazer.scan.routes.Scanner;
import dev.grazer.scan.tree.ConverterTree;
import dev.grazer.sync.skip.Reach;
import dev.grazer.sync.typed.AbsolutePaths;
import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists and reads units for a crawl that runs elsewhere. It needs no store. */
public final class UnitScanner {
    /** A result is held in memory, whereas a crawl of the same files streams them. */
    private static final int MOST_RECORDS = 1_000_000;

    private final ConverterTree tree;
    private final BackReferences references;
    private final ToLongFunction<CrawlRequest> setup;
    private final AbsolutePaths absolute;

    /**
     * What there is to read.
     *
     * @param postponed the units with a file that has not settled; nothing inside them is ready
     */
    public record Listing(List<Path> ready, List<Unit> postponed) {}

    UnitScanner(
            ConverterTree tree, BackReferences references, ToLongFunction<CrawlRequest> setup, AbsolutePaths absolute) {
        this.tree = tree;
        this.references = references;
        this.setup = setup;
        this.absolute = absolute;
    }

    /** Reads the units on the way to the request's paths, and inside them. */
    public ScanResult read(CrawlRequest request, CfoodRoutes routes, ScanMonitor monitor) {
        return scan(request, file -> true, new Recorder(true), routes, monitor);
    }

    /** Finds the innermost of those units that can be read alone. It puts off every file, so it reads none. */
    public Listing list(CrawlRequest request, CfoodRoutes routes) {
        Set<Path> unsettled = ConcurrentHashMap.newKeySet();
        Predicate<Path> never = file -> {
            if (!request.refresh().settled().test(file)) {
                unsettled.add(Path.of(absolute.apply(file.toString())));
            }
            return false;
        };
        ScanResult found = scan(request, never, new Recorder(false), routes, warning -> {});
        List<UnitReport> units = found.reports().stream()
                .filter(report -> report.outer() == null || found.gated().contains(report.unit()))
                .toList();
        Map<Path, Unit> all = units.stream()
                .map(UnitReport::unit)
                .collect(Collectors.toMap(this::pathOf, unit -> unit, (first, second) -> first));
        Set<Path> waiting = unsettled.stream()
                .flatMap(file -> upwards(file).filter(all::containsKey).limit(1))
                .collect(Collectors.toSet());
        List<Path> ready = withUncovered(request.refresh().paths(), innermost(units)).stream()
                .filter(path -> upwards(path).noneMatch(waiting::contains))
                .toList();
        return new Listing(ready, waiting.stream().map(all::get).toList());
    }

    private List<Path> innermost(List<UnitReport> units) {
        Set<Unit> outer = units.stream().map(UnitReport::outer).collect(Collectors.toSet());
        return units.stream()
                .filter(report -> report.reading() != UnitReport.Reading.SKIPPED && !outer.contains(report.unit()))
                .map(report -> pathOf(report.unit()))
                .distinct()
                .toList();
    }

    /** A path that is gone, or a file beside the innermost units, stands for itself. */
    private static List<Path> withUncovered(List<Path> wanted, List<Path> units) {
        Reach covered = new Reach(units);
        return Stream.concat(units.stream(), wanted.stream().filter(path -> !covered.includes(path.toString())))
                .toList();
    }

    private ScanResult scan(
            CrawlRequest request,
            Predicate<Path> readable,
            Recorder recorder,
            CfoodRoutes routes,
            ScanMonitor monitor) {
        Reach reach = new Reach(request.refresh().paths());
        Set<Unit> gated = ConcurrentHashMap.newKeySet();
        ScanRequest scan = request.scan().through(new UnitGate() {
            @Override
            public boolean skips(Unit unit) {
                gated.add(unit);
                return !reach.includes(pathOf(unit).toString());
            }

            @Override
            public boolean isSettled(Path file) {
                return readable.test(file);
            }
        });
        new Scanner(routes, tree, references).scan(scan, recorder, monitor);
        long digest = setup.applyAsLong(request);
        return new ScanResult(digest, recorder.records, recorder.failures, recorder.reports, gated);
    }

    private static Stream<Path> upwards(Path path) {
        return Stream.iterate(path, Objects::nonNull, Path::getParent);
    }

    private Path pathOf(Unit unit) {
        return Path.of(absolute.apply(unit.path()));
    }

    private static final class Recorder implements ScanListener {
        private final List<ScannedRecord> records = new ArrayList<>();
        private final List<ScanResult.Failure> failures = new ArrayList<>();
        private final List<UnitReport> reports = new ArrayList<>();
        private final boolean keepsContent;

        Recorder(boolean keepsContent) {
            this.keepsContent = keepsContent;
        }

        @Override
        public void records(List<ScannedRecord> finished) {
            if (keepsContent) {
                records.addAll(finished);
            }
            if (records.size() > MOST_RECORDS) {
                throw new GrazerException("more than " + MOST_RECORDS + " records are too many for one result");
            }
        }

        @Override
        public void unitFailed(Unit unit, InputException fault) {
            if (keepsContent) {
                failures.add(new ScanResult.Failure(unit, fault.where(), fault.problem()));
            }
        }

        @Override
        public void unitEnded(UnitReport report) {
            reports.add(report);
        }
    }
}
