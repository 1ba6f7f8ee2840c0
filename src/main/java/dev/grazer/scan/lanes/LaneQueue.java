package dev.grazer.scan.lanes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries a lane's events, in chunks, from the thread that scans to the one that collects. */
final class LaneQueue {
    private static final int MOST_CHUNKS_WHILE_READ = 16;

    /** Running further ahead of the reader gains nothing, and has the collector copy what waits. */
    private static final int MOST_EVENTS_WHILE_READ = 1_000;

    private final LaneBudget backlog;
    private final Deque<List<ScanEvent>> chunks = new ArrayDeque<>(2);
    private int events;
    private boolean beingRead;
    private boolean finished;

    LaneQueue(LaneBudget backlog) {
        this.backlog = backlog;
    }

    void put(List<ScanEvent> chunk, boolean isLast) {
        backlog.change(() -> {
            chunks.add(chunk);
            events += chunk.size();
            finished = isLast;
            return chunk.size();
        });
    }

    /** Waits while too much is unread. */
    void awaitRoom() {
        backlog.awaitUntil(() -> beingRead
                ? events <= MOST_EVENTS_WHILE_READ && (!backlog.isFull() || chunks.size() <= MOST_CHUNKS_WHILE_READ)
                : !backlog.isFull());
    }

    /** The next chunk, or null after the last. */
    @Nullable
    List<ScanEvent> take() {
        synchronized (backlog) {
            beingRead = true;
            // A writer that waits for room has a chunk here, so taking that wakes it.
            backlog.awaitUntil(() -> finished || !chunks.isEmpty());
            List<ScanEvent> chunk = chunks.poll();
            int taken = chunk == null ? 0 : chunk.size();
            events -= taken;
            backlog.change(() -> -taken);
            return chunk;
        }
    }
}
