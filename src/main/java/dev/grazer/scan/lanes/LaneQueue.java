package dev.grazer.scan.lanes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries a lane's events, in chunks, from the thread that scans to the one that collects. */
final class LaneQueue {
    private static final int MOST_CHUNKS_WHILE_READ = 16;

    private final LaneBudget backlog;
    private final Deque<List<ScanEvent>> chunks = new ArrayDeque<>(2);
    private boolean beingRead;
    private boolean finished;

    LaneQueue(LaneBudget backlog) {
        this.backlog = backlog;
    }

    void put(List<ScanEvent> chunk, boolean isLast) {
        backlog.change(() -> {
            chunks.add(chunk);
            finished = isLast;
            return chunk.size();
        });
    }

    /** Waits while too much is unread. */
    void awaitRoom() {
        backlog.awaitUntil(() -> !backlog.isFull() || (beingRead && chunks.size() <= MOST_CHUNKS_WHILE_READ));
    }

    /** The next chunk, or null after the last. */
    @Nullable
    List<ScanEvent> take() {
        synchronized (backlog) {
            beingRead = true;
            // A writer that waits for room has a chunk here, so taking that wakes it.
            backlog.awaitUntil(() -> finished || !chunks.isEmpty());
            List<ScanEvent> chunk = chunks.poll();
            backlog.change(() -> chunk == null ? 0 : -chunk.size());
            return chunk;
        }
    }
}
