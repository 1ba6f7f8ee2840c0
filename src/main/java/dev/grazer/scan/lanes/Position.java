package dev.grazer.scan.lanes;

import dev.grazer.convert.RecordObserver;
import dev.grazer.convert.ScanContext;
import dev.grazer.scan.Unit;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a part of a scan runs: the lane for its events, the unit that it belongs to, and its stretch of progress. */
public record Position(Lane lane, UnitRun unit, ProgressShare share) implements ScanContext {
    @Override
    public void warn(String message) {
        lane.add(new ScanEvent.Warning(message));
    }

    @Override
    public void dependOn(Path file) {
        unit.dependOn(file);
    }

    @Override
    public void markUnrepeatable() {
        unit.markUnrepeatable();
    }

    /** A link that may not be followed is a fault of its own, so the other entries of its folder are still read. */
    @Override
    public void unreachable(UserFile link, IOException cause) {
        unit.noteBrokenLink(link.path());
        if (cause instanceof AccessDeniedException) {
            unit.markUnrepeatable();
            lane.fail(new Unit(link.shown(), unit.unit().node()), InputException.unreadable(link.shown(), cause));
        } else {
            ScanContext.super.unreachable(link, cause);
        }
    }

    @Override
    public @Nullable RecordObserver observer() {
        return lane.scan().tracer();
    }
}
