package dev.grazer.scan.lanes;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/**
 * Counts the events of a scan that have not been read, and is the lock for all of its queues. It bounds the memory
 * that threads use by running ahead. The lane that is being read never waits for others, so the scan always moves on.
 */
public final class LaneBudget {
    private static final int MOST_EVENTS = 20_000;

    private int events;
    private volatile boolean cancelled;

    /** Runs a change to a queue, which returns how many events it added. */
    public synchronized void change(IntSupplier change) {
        events += change.getAsInt();
        notifyAll();
    }

    public synchronized boolean isFull() {
        return events > MOST_EVENTS;
    }

    public synchronized void awaitUntil(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            stopIfCancelled();
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the scan was interrupted");
            }
        }
    }

    public void stopIfCancelled() {
        if (cancelled) {
            throw new CancellationException("the scan has ended");
        }
    }

    public synchronized void cancel() {
        cancelled = true;
        notifyAll();
    }
}
