package dev.grazer.sync.skip;

import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitGate;
import dev.grazer.store.ledger.UnitRow;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The saved units of a source, and which of them a crawl reads. That changes only between scans. */
public final class UnitSelection implements UnitGate {
    private final CrawlContext context;
    private final Refresh refresh;
    private final Reach reach;
    private final Map<Unit, UnitRow> saved = new LinkedHashMap<>();
    private final Set<String> neededPaths = new HashSet<>();
    private boolean needsAll;

    /** Finds the saved units that have changed. */
    public UnitSelection(CrawlContext context, Refresh refresh) {
        this.context = context;
        this.refresh = refresh;
        this.reach = new Reach(refresh.paths());
        context.ledger().units().forEachPage(context.source().id(), rows -> {
            rows.forEach(row -> saved.put(new Unit(row.path(), row.node().intern()), row.withoutFiles()));
            rows.parallelStream()
                    .filter(row -> isConcerned(row.path()) && isDue(row))
                    .toList()
                    .forEach(this::require);
        });
    }

    /** Those without their files, under their names in the ledger. */
    public Map<Unit, UnitRow> saved() {
        return saved;
    }

    /** For when other units or the store have changed, which may have settled a conflict or supplied a name. */
    public void retryFailedChecks() {
        saved.values().stream()
                .filter(row -> row.status() == UnitRow.Status.FAILED_A_CHECK)
                .forEach(this::require);
    }

    public boolean needsScan() {
        return needsAll || saved.isEmpty() || !neededPaths.isEmpty();
    }

    /** Has the units with these ids read, whatever the crawl was asked for. */
    public void require(Set<Long> ids) {
        saved.values().stream().filter(row -> ids.contains(row.id())).forEach(this::require);
    }

    public void requireAll() {
        needsAll = true;
    }

    @Override
    public boolean skips(Unit unit) {
        Unit key = context.keyOf(unit);
        return !needsAll && !neededPaths.contains(key.path()) && (saved.containsKey(key) || !isConcerned(key.path()));
    }

    @Override
    public boolean isSettled(Path file) {
        return refresh.settled().test(file);
    }

    /** A unit is reached through those around it, and may refer to their records. */
    private void require(UnitRow row) {
        SourceFolders.upwards(row.path()).forEach(neededPaths::add);
    }

    private boolean isDue(UnitRow row) {
        return refresh.full()
                || row.status() == UnitRow.Status.UNFINISHED
                || (row.hasFailed() && refresh.retryFailed())
                || !context.filesOf(row).hold();
    }

    private boolean isConcerned(String key) {
        return refresh.paths().isEmpty()
                || reach.includes(context.absolute().apply(context.folders().absolute(key)));
    }
}
