package dev.grazer.scan;

import dev.grazer.convert.RecordObserver;
import dev.grazer.convert.ScanContext;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a part of a scan runs: the lane for its events, the unit that it belongs to, and its stretch of progress. */
record Position(Lane lane, UnitRun unit, Share share) implements ScanContext {
    @Override
    public void warn(String message) {
        lane.add(new ScanEvent.Warning(message));
    }

    @Override
    public void dependOn(Path file) {
        unit.dependOn(file);
    }

    @Override
    public @Nullable RecordObserver observer() {
        return lane.scan().tracer();
    }
}
