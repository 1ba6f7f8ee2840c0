package dev.grazer.scan.replay;

import dev.grazer.scan.Fingerprint;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitGate;
import dev.grazer.scan.UnitReport;
import dev.grazer.scan.UnitReport.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One unit's own part of a {@link ScanResult}.
 *
 * @param inner the units directly inside it, read or not
 * @param gated as in the result
 */
record UnitReading(
        UnitReport report,
        List<ScannedRecord> records,
        List<ScanResult.Failure> failures,
        List<UnitReport> inner,
        Set<Unit> gated) {

    /** Leaves out the units of which fingerprints cannot tell whether the reading is still true. */
    static List<UnitReading> allIn(ScanResult result) {
        Map<Unit, UnitReading> readings = new HashMap<>();
        Set<Unit> met = new HashSet<>();
        for (UnitReport report : result.reports()) {
            if (!met.add(report.unit())) {
                // The records of two units of one name cannot be told apart.
                readings.remove(report.unit());
            } else if (report.reading() == Reading.REPEATABLE) {
                readings.put(
                        report.unit(),
                        new UnitReading(
                                report, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), result.gated()));
            }
        }
        for (ScannedRecord record : result.records()) {
            UnitReading owner = readings.get(record.unit());
            if (owner != null) {
                owner.records.add(record);
            }
        }
        for (ScanResult.Failure failure : result.failures()) {
            UnitReading owner = readings.get(failure.unit());
            if (owner != null) {
                owner.failures.add(failure);
            }
        }
        for (UnitReport report : result.reports()) {
            UnitReading outer = report.outer() == null ? null : readings.get(report.outer());
            if (outer != null) {
                outer.inner.add(report);
            }
        }
        return List.copyOf(readings.values());
    }

    boolean holds() {
        return report.fingerprints().stream().allMatch(Fingerprint::holds);
    }

    boolean isLeftOut(Unit unit, UnitGate gate) {
        return gated.contains(unit) && gate.skips(unit);
    }
}
