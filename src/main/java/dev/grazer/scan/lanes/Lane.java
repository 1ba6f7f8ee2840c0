package dev.grazer.scan.lanes;

import dev.grazer.convert.RecordDraft;
import dev.grazer.scan.Unit;
import dev.grazer.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * The events of a stretch of the scan that one thread runs. A unit that runs in parallel gets a lane of its own, and
 * leaves a {@link ScanEvent.Fork} at its place. Reading the lanes depth first gives the order of a sequential scan.
 */
public final class Lane {
    private static final int CHUNK = 512;

    private final RunningScan scan;
    private final LaneQueue queue;
    private List<ScanEvent> chunk = new ArrayList<>();
    private double done;
    private boolean hasKindMiss;
    private boolean hasPatternMiss;

    public Lane(RunningScan scan) {
        this.scan = scan;
        this.queue = new LaneQueue(scan.backlog());
    }

    public RunningScan scan() {
        return scan;
    }

    public LaneQueue queue() {
        return queue;
    }

    /** Runs the lane's work, and ends the lane however that ends. */
    public void run(Runnable work) {
        try {
            work.run();
        } catch (CancellationException nobodyReadsOn) {
            chunk.clear();
        } catch (RuntimeException | Error failure) {
            chunk.add(new ScanEvent.Abort(failure));
        } finally {
            // Without waiting for room, so that the thread is free for the next unit.
            queue.put(chunk, true);
        }
    }

    public void add(ScanEvent event) {
        chunk.add(event);
        if (chunk.size() >= CHUNK) {
            flush();
            queue.awaitRoom();
        }
    }

    /** Marks the place of another lane's events, at once: the collector may need that lane before this one goes on. */
    public void announce(Lane fork) {
        chunk.add(new ScanEvent.Fork(fork));
        flush();
    }

    private void flush() {
        List<ScanEvent> full = chunk;
        full.add(new ScanEvent.Progress(done));
        chunk = new ArrayList<>();
        queue.put(full, false);
    }

    public void finished(RecordDraft record, Unit unit) {
        scan.noteRecord();
        add(new ScanEvent.Finished(record, unit));
    }

    /** Ends the unit, or throws the fault if that ends the scan. */
    public void fail(Unit unit, InputException fault) {
        if (!scan.keepsGoing()) {
            throw fault;
        }
        add(new ScanEvent.UnitFailure(unit, fault));
    }

    public void reached(double position) {
        done = position;
    }

    /** The first elements that no node matched are explained, as long as the scan may end without a record. */
    public boolean wantsMisses() {
        return !hasPatternMiss && !scan.hasRecords();
    }

    /** Takes such an element, and whether a node accepted its kind. */
    public void noteMiss(boolean tried, Supplier<ScanEvent.Miss> explanation) {
        hasPatternMiss = tried;
        if (hasPatternMiss || !hasKindMiss) {
            hasKindMiss = true;
            add(explanation.get());
        }
    }
}
