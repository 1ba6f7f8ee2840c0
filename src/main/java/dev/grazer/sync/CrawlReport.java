package dev.grazer.sync;

import dev.grazer.scan.Unit;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a crawl did.
 *
 * @param byType the numbers for each combination of parents, and under "File" for Files without one; the entities of
 *     skipped units count as unchanged
 * @param failures the units that a crawl which kept going left out, those that failed earlier and were not retried too
 * @param postponed the units that wait for a file to be complete, or for a share to come back
 * @param skippedUnits how many were not read, because they had not changed or were not asked for
 * @param unwrittenDeletes those that the mode or the brake left pending, or that a dry run only planned
 * @param stale what the source has claimed, no longer gives, and the store still holds
 * @param unmatched the files and folders that no node matched
 * @param crawl its id in the log; empty if it wrote nothing
 */
public record CrawlReport(
        SortedMap<String, Tally> byType,
        List<FailedUnit> failures,
        List<Unit> postponed,
        long skippedUnits,
        long deleted,
        long unwrittenDeletes,
        Stale stale,
        long unmatched,
        OptionalLong crawl) {

    /**
     * What is stale.
     *
     * @param records the entities that no source claims any more
     * @param values the stale values of the others
     */
    public record Stale(long records, long values) {}

    public CrawlReport(
            SortedMap<String, Tally> byType, List<FailedUnit> failures, List<Unit> postponed, long skippedUnits) {
        this(byType, failures, postponed, skippedUnits, 0, 0, new Stale(0, 0), 0, OptionalLong.empty());
    }

    /** That of a crawl which has written nothing. */
    public static CrawlReport postponing(List<Unit> postponed) {
        return new CrawlReport(new TreeMap<>(), List.of(), postponed, 0);
    }

    public Tally total() {
        return byType.values().stream().reduce(Tally.ZERO, Tally::plus);
    }

    /** Whether changes of any kind are pending, or planned by a dry run. */
    public boolean hasUnwritten() {
        return total().unwritten() + unwrittenDeletes > 0;
    }
}
