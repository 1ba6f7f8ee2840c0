package dev.grazer.scan.replay;

import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitReport;
import dev.grazer.text.SourceLocation;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a scan with a gate told its listener, for a {@link Replay} in another process.
 *
 * @param setup a digest of all but the data that the scan depended on
 * @param gated the units that the gate was asked about; any other is read whenever the unit around it is
 */
public record ScanResult(
        long setup, List<ScannedRecord> records, List<Failure> failures, List<UnitReport> reports, Set<Unit> gated) {

    /** The first fault of a unit. */
    public record Failure(Unit unit, @Nullable SourceLocation where, String problem) {}
}
