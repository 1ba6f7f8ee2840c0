package dev.grazer.scan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scan with a {@link UnitGate} did with one unit. It comes after those of its inner units.
 *
 * @param outer the unit around it
 * @param fingerprints of the files and folders that it read itself; none if it was skipped
 * @param unmatched the absolute paths of the entries that it listed, and that no node matched
 * @param outerRecords the records further out that it can refer to
 */
public record UnitReport(
        Unit unit,
        @Nullable Unit outer,
        Reading reading,
        List<Fingerprint> fingerprints,
        List<String> unmatched,
        List<RecordKey> outerRecords) {
    public enum Reading {
        SKIPPED,
        /** It would give the same again as long as its fingerprints hold. */
        REPEATABLE,
        /** What it gives depends on more than its fingerprints cover. */
        UNREPEATABLE
    }
}
