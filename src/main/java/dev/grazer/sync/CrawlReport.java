package dev.grazer.sync;

import dev.grazer.scan.Unit;
import java.util.List;
import java.util.SortedMap;

/**
 * What a crawl did.
 *
 * @param byType the numbers for each combination of parents, and under "File" for Files without one; the entities of
 *     skipped units count as unchanged
 * @param failures the units that a crawl which kept going left out, those that failed earlier and were not retried too
 * @param postponed the units that wait for a file to be complete
 * @param skippedUnits how many were not read, because they had not changed or were not asked for
 */
public record CrawlReport(
        SortedMap<String, Tally> byType, List<FailedUnit> failures, List<Unit> postponed, long skippedUnits) {
    public Tally total() {
        return byType.values().stream().reduce(Tally.ZERO, Tally::plus);
    }
}
