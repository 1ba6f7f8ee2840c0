package dev.grazer.scan.lanes;

import dev.grazer.scan.ScanRequest;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the threads of one running scan share. */
public final class RunningScan implements AutoCloseable {
    // Java's regular expressions recurse once for each repeat of a group. Unused stack costs no memory.
    private static final long STACK_BYTES = 256L << 20;

    private final boolean keepGoing;
    private final Restriction restriction;
    private final @Nullable Tracer tracer;
    private final LaneBudget backlog = new LaneBudget();
    private final AtomicInteger spareThreads;
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(null, work, "grazer-scan", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });
    private volatile boolean hasRecords;

    public RunningScan(ScanRequest request, int threadCount) {
        keepGoing = request.keepGoing();
        tracer = request.traces().isEmpty() ? null : new Tracer();
        restriction = new Restriction(request.restriction());
        spareThreads = new AtomicInteger(threadCount - 1);
    }

    /** Starts the outermost lane. */
    public Lane start(Consumer<Lane> work) {
        Lane lane = new Lane(this);
        threads.execute(() -> lane.run(() -> work.accept(lane)));
        return lane;
    }

    public boolean keepsGoing() {
        return keepGoing;
    }

    public Restriction restriction() {
        return restriction;
    }

    /** Null unless the scan is traced. */
    @Nullable
    public Tracer tracer() {
        return tracer;
    }

    public LaneBudget backlog() {
        return backlog;
    }

    public boolean hasRecords() {
        return hasRecords;
    }

    public void noteRecord() {
        if (!hasRecords) {
            hasRecords = true;
        }
    }

    /** Reserves a thread for {@link #runOnSpareThread}, if a core is free. */
    public boolean takeSpareThread() {
        int spare = spareThreads.get();
        return spare > 0 && spareThreads.compareAndSet(spare, spare - 1);
    }

    public void runOnSpareThread(Runnable work) {
        threads.execute(() -> {
            try {
                work.run();
            } finally {
                spareThreads.incrementAndGet();
            }
        });
    }

    /** Lets another thread have this one's core while this one waits. */
    public void lendThreadDuring(Runnable waiting) {
        spareThreads.incrementAndGet();
        try {
            waiting.run();
        } finally {
            spareThreads.decrementAndGet();
        }
    }

    /** Stops what still runs, and waits until its files are closed and its temporary folders are gone. */
    @Override
    public void close() {
        backlog.cancel();
        threads.shutdown();
        try {
            threads.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
