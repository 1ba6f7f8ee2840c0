package dev.grazer.scan;

import org.jspecify.annotations.Nullable;

/**
 * What a scan came to.
 *
 * @param firstMiss if it made no record: the first element that no node matched, and why; null if there was none
 */
public record ScanSummary(long records, @Nullable String firstMiss) {
    /** What to tell a user whose scan made no record. */
    public String explainNoRecords() {
        return "no record was made: "
                + (firstMiss != null ? firstMiss : "no node with records met an element that it could be tried on");
    }
}
