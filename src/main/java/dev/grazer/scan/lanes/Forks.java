package dev.grazer.scan.lanes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Phaser;
import org.jspecify.annotations.Nullable;

/**
 * Runs the units among the children of one element in parallel, as far as the scan has threads to spare.
 *
 * <p>Units start in order, and while one waits a thread is at work on an earlier one. So the earliest unfinished unit,
 * which is the one that the collector needs, always runs.
 */
public final class Forks implements AutoCloseable {
    private static final int MOST_WAITING = 16;

    private record Fork(Lane lane, Runnable work) {}

    private final Lane parent;
    private final Deque<Fork> waiting = new ArrayDeque<>(0);
    private @Nullable Phaser unfinishedWorkers;
    private int workers;
    private boolean holdsSpareThread;

    public Forks(Lane parent) {
        this.parent = parent;
    }

    /** A lane for a unit that must then be submitted; null if the unit is better run at once. */
    public synchronized @Nullable Lane reserve() {
        holdsSpareThread = parent.scan().takeSpareThread();
        return holdsSpareThread || workers > 0 ? new Lane(parent.scan()) : null;
    }

    public void submit(Lane lane, Runnable work) {
        parent.announce(lane);
        boolean attended = enqueue(new Fork(lane, work));
        helpUntilWaiting(attended ? MOST_WAITING : 0);
        parent.queue().awaitRoom();
    }

    /** Returns whether there is a worker that will come to it. */
    private synchronized boolean enqueue(Fork fork) {
        waiting.add(fork);
        if (holdsSpareThread) {
            Phaser unfinished = unfinishedWorkers == null ? new Phaser(1) : unfinishedWorkers;
            parent.scan().runOnSpareThread(() -> work(unfinished));
            unfinished.register();
            unfinishedWorkers = unfinished;
            workers++;
        }
        return workers > 0;
    }

    private void work(Phaser unfinished) {
        try {
            for (Fork fork = nextOrRetire(); fork != null; fork = nextOrRetire()) {
                fork.lane().run(fork.work());
            }
        } finally {
            unfinished.arriveAndDeregister();
        }
    }

    private synchronized @Nullable Fork nextOrRetire() {
        if (waiting.isEmpty()) {
            workers--;
        }
        return waiting.poll();
    }

    private void helpUntilWaiting(int count) {
        for (Fork fork = surplusOver(count); fork != null; fork = surplusOver(count)) {
            fork.lane().run(fork.work());
        }
    }

    private synchronized @Nullable Fork surplusOver(int count) {
        return waiting.size() > count ? waiting.poll() : null;
    }

    /** Waits for all units, since what they read may go away with their parent. */
    @Override
    public void close() {
        if (unfinishedWorkers != null) {
            helpUntilWaiting(0);
            parent.scan().lendThreadDuring(unfinishedWorkers::arriveAndAwaitAdvance);
        }
    }
}
