package dev.grazer.service.watch;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.camel.CamelContext;
import org.apache.camel.Consumer;
import org.apache.camel.spi.ScheduledPollConsumerScheduler;
import org.apache.camel.support.service.ServiceHelper;
import org.apache.camel.support.service.ServiceSupport;
import org.jspecify.annotations.Nullable;

/** Runs a consumer's polls with pauses that grow with what a poll takes, so a large or slow folder is no burden. */
final class PacedPolls extends ServiceSupport implements ScheduledPollConsumerScheduler {
    /** So polls take a twenty-fifth of the time at most. */
    private static final int PAUSE_PER_POLL = 24;

    private final String threadName;
    private final Duration shortestPause;
    private final Duration longestStandstill;
    private final Runnable beforeEach;
    private final java.util.function.Consumer<Throwable> onFailure;
    private final Semaphore hurry = new Semaphore(0);
    private @Nullable CamelContext context;
    private @Nullable Runnable poll;
    private @Nullable Consumer consumer;
    private volatile @Nullable Thread thread;
    private volatile boolean isPolling;
    private volatile long lastProgress;

    PacedPolls(
            String threadName,
            Duration shortestPause,
            Duration longestStandstill,
            Runnable beforeEach,
            java.util.function.Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
        this.threadName = threadName;
        this.shortestPause = shortestPause;
        this.longestStandstill = longestStandstill;
        this.beforeEach = beforeEach;
    }

    /** False if the polls are wanted, and their thread has ended or is stuck in one. */
    boolean isAlive() {
        Thread wanted = thread;
        boolean isStuck = isPolling && System.nanoTime() - lastProgress > longestStandstill.toNanos();
        return wanted == null || (wanted.getState() != Thread.State.TERMINATED && !isStuck);
    }

    void noteProgress() {
        lastProgress = System.nanoTime();
    }

    /** Ends the pause, or leaves out the next one. A poll cannot do that itself, so one that keeps failing rests too. */
    void hurry() {
        if (!Thread.currentThread().equals(thread)) {
            hurry.release();
        }
    }

    @Override
    public void onInit(Consumer polled) {
        consumer = polled;
    }

    @Override
    public void scheduleTask(Runnable task) {
        poll = task;
    }

    @Override
    public void unscheduleTask() {
        Thread running = thread;
        thread = null;
        if (running != null) {
            running.interrupt();
        }
    }

    @Override
    public void startScheduler() {
        if (thread == null) {
            Runnable task = requireNonNull(poll);
            Thread started = new Thread(() -> repeat(task), threadName);
            started.setDaemon(true);
            thread = started;
            started.start();
        }
    }

    @Override
    public boolean isSchedulerStarted() {
        return thread != null;
    }

    @Override
    protected void doStop() {
        unscheduleTask();
    }

    @Override
    public void setCamelContext(CamelContext camelContext) {
        context = camelContext;
    }

    @Override
    public @Nullable CamelContext getCamelContext() {
        return context;
    }

    private void repeat(Runnable task) {
        try {
            while (Thread.currentThread().equals(thread)) {
                long pause = Math.max(shortestPause.toNanos(), PAUSE_PER_POLL * timed(task));
                if (hurry.tryAcquire(pause, TimeUnit.NANOSECONDS)) {
                    hurry.drainPermits();
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    /** After a quick stop and start of the route, the thread from before may still be at its last poll. */
    private synchronized long timed(Runnable task) {
        long start = System.nanoTime();
        noteProgress();
        isPolling = true;
        try {
            // Camel goes on polling a suspended route in name only.
            if (!(consumer != null && ServiceHelper.isSuspended(consumer))) {
                beforeEach.run();
            }
            task.run();
        } catch (RuntimeException | VirtualMachineError failure) {
            // A crawl that fills the heap makes any thread fail that asks for memory at that moment.
            tell(failure);
            return 0;
        } finally {
            isPolling = false;
        }
        return System.nanoTime() - start;
    }

    private void tell(Throwable failure) {
        try {
            onFailure.accept(failure);
        } catch (VirtualMachineError stillShortOfMemory) {
            // The next poll goes on all the same.
        }
    }
}
