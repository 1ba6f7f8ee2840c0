package dev.grazer.scan;

import dev.grazer.convert.Converter;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.Scope;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.PathElement;
import dev.grazer.element.TemporaryFolder;
import dev.grazer.scan.Fingerprint.Extent;
import dev.grazer.scan.UnitReport.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One unit while it is being scanned. One thread runs all of it but its inner units. */
final class UnitRun {
    private final Unit unit;
    private final @Nullable Unit outer;
    private final @Nullable Scope outerScope;
    private final @Nullable UnitGate gate;
    private final List<Fingerprint> fingerprints = new ArrayList<>(0);
    private Reading reading = Reading.REPEATABLE;

    private UnitRun(Unit unit, @Nullable Unit outer, @Nullable Scope outerScope, @Nullable UnitGate gate) {
        this.unit = unit;
        this.outer = outer;
        this.outerScope = outerScope;
        this.gate = gate;
    }

    static UnitRun outermost(DirectoryElement root, @Nullable UnitGate gate) {
        UnitRun run = new UnitRun(new Unit(root.file().shown(), ""), null, null, gate);
        run.dependOn(root.file().path());
        return run;
    }

    UnitRun inner(Unit inner, @Nullable Scope scopeAroundIt) {
        return new UnitRun(inner, unit, scopeAroundIt, gate);
    }

    Unit unit() {
        return unit;
    }

    /** Asks the gate, and notes the answer. */
    boolean skip() {
        if (gate != null && gate.skips(unit)) {
            reading = Reading.SKIPPED;
        }
        return reading == Reading.SKIPPED;
    }

    /** Takes the fingerprint of a file or folder that the converter is about to read. */
    void willRead(PathElement element, Converter<?> converter) {
        if (gate == null || element.temporary()) {
            return;
        }
        Path path = element.file().path();
        if (element instanceof DirectoryElement) {
            fingerprints.add(Fingerprint.take(path, converter.onlyLists() ? Extent.LISTING : Extent.TREE));
            return;
        }
        dependOn(path);
        if (!gate.isSettled(path)) {
            throw new Postponed(element.file().shown());
        }
    }

    void dependOn(Path file) {
        if (gate != null && !TemporaryFolder.holds(file.toString())) {
            fingerprints.add(Fingerprint.take(file, Extent.FILE));
        }
    }

    void markUnrepeatable() {
        reading = Reading.UNREPEATABLE;
    }

    /** Reports the unit, if the scan has a gate. */
    void end(Lane lane) {
        if (gate != null) {
            List<RecordDraft> outerRecords = outerScope == null ? List.of() : outerScope.visibleRecords();
            lane.add(new ScanEvent.UnitEnd(unit, outer, reading, List.copyOf(fingerprints), outerRecords));
        }
    }
}
