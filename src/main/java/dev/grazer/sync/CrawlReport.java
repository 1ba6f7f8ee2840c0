package dev.grazer.sync;

import java.util.List;
import java.util.SortedMap;

/**
 * What a crawl did.
 *
 * @param byType the numbers for each combination of parents, and under "File" for Files without one
 * @param failures the units that a crawl which kept going left out
 */
public record CrawlReport(SortedMap<String, Tally> byType, List<FailedUnit> failures) {
    public Tally total() {
        return byType.values().stream().reduce(Tally.ZERO, Tally::plus);
    }
}
