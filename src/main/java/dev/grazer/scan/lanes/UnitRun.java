package dev.grazer.scan.lanes;

import dev.grazer.convert.Converter;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.Scope;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.PathElement;
import dev.grazer.element.TemporaryFolder;
import dev.grazer.scan.Fingerprint;
import dev.grazer.scan.Fingerprint.Extent;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitGate;
import dev.grazer.scan.UnitReport.Reading;
import dev.grazer.scan.UnsettledFileException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One unit while it is being scanned. One thread runs all of it but its inner units. */
public final class UnitRun {
    private final Unit unit;
    private final @Nullable Unit outer;
    private final @Nullable Scope outerScope;
    private final @Nullable UnitGate gate;
    private final List<Fingerprint> fingerprints = new ArrayList<>(0);
    private final List<String> unmatched = new ArrayList<>(0);
    private Reading reading = Reading.REPEATABLE;

    private UnitRun(Unit unit, @Nullable Unit outer, @Nullable Scope outerScope, @Nullable UnitGate gate) {
        this.unit = unit;
        this.outer = outer;
        this.outerScope = outerScope;
        this.gate = gate;
    }

    public static UnitRun outermost(DirectoryElement root, @Nullable UnitGate gate) {
        UnitRun run = new UnitRun(new Unit(root.file().shown(), ""), null, null, gate);
        run.dependOn(root.file().path());
        return run;
    }

    public UnitRun inner(Unit inner, @Nullable Scope scopeAroundIt) {
        return new UnitRun(inner, unit, scopeAroundIt, gate);
    }

    public Unit unit() {
        return unit;
    }

    /** Asks the gate, and notes the answer. */
    public boolean skip() {
        if (gate != null && gate.skips(unit)) {
            reading = Reading.SKIPPED;
        }
        return reading == Reading.SKIPPED;
    }

    /** Takes the fingerprint of a file or folder that the converter is about to read. */
    public void willRead(PathElement element, Converter<?> converter) {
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
            throw new UnsettledFileException(element.file().shown());
        }
    }

    public void dependOn(Path file) {
        if (gate != null && !TemporaryFolder.holds(file.toString())) {
            fingerprints.add(Fingerprint.take(file, Files.isDirectory(file) ? Extent.NAMES : Extent.FILE));
        }
    }

    /** The link may come to lead somewhere while nothing in its folder changes. */
    void noteBrokenLink(Path link) {
        if (gate != null && !TemporaryFolder.holds(link.toString())) {
            fingerprints.add(Fingerprint.take(link, Extent.BROKEN_LINK));
        }
    }

    /** Notes an entry of a folder that no node matched, and tells whether it counts: only in a crawl, and on disk. */
    public boolean noteUnmatched(PathElement entry) {
        return gate != null
                && !entry.temporary()
                && unmatched.add(entry.file().path().toAbsolutePath().toString());
    }

    public void markUnrepeatable() {
        reading = Reading.UNREPEATABLE;
    }

    /** Reports the unit, if the scan has a gate. */
    public void end(Lane lane) {
        if (gate != null) {
            List<RecordDraft> outerRecords = outerScope == null ? List.of() : outerScope.visibleRecords();
            lane.add(new ScanEvent.UnitEnd(
                    unit, outer, reading, List.copyOf(fingerprints), List.copyOf(unmatched), outerRecords));
        }
    }
}
