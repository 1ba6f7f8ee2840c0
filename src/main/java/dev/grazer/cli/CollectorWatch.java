package dev.grazer.cli;

import dev.grazer.text.Heap;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.function.LongSupplier;

/** Ends a command that does little but collect garbage. With a nearly full heap, Java would go on so for minutes. */
final class CollectorWatch {
    private static final Duration PAUSE = Duration.ofSeconds(1);
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final double FULL_HEAP = 0.8;
    private static final double MOST_TIME_COLLECTING = 0.9;

    private final LongSupplier millisCollecting;
    private boolean watching;
    private long since;
    private long collectingBefore;

    CollectorWatch(LongSupplier millisCollecting) {
        this.millisCollecting = millisCollecting;
    }

    /** Watches this process until it ends. */
    static void start(Runnable giveUp) {
        Thread thread =
                new Thread(() -> new CollectorWatch(CollectorWatch::millisCollecting).run(giveUp), "grazer-heap");
        thread.setDaemon(true);
        thread.start();
    }

    private void run(Runnable giveUp) {
        while (true) {
            try {
                Thread.sleep(PAUSE.toMillis());
                if (isHopeless(System.nanoTime() / 1_000_000, Heap.usedShare())) {
                    giveUp.run();
                    return;
                }
            } catch (InterruptedException e) {
                return;
            } catch (OutOfMemoryError e) {
                // The thread that has filled the heap gets this too, and can say more.
                watching = false;
            }
        }
    }

    /** The collector is asked only while the heap is full, since loading its beans would slow every command. */
    boolean isHopeless(long nowMillis, double usedShare) {
        if (usedShare < FULL_HEAP) {
            watching = false;
            return false;
        }
        if (watching && nowMillis - since < PATIENCE.toMillis()) {
            return false;
        }
        long collecting = millisCollecting.getAsLong();
        boolean hopeless = watching && collecting - collectingBefore > MOST_TIME_COLLECTING * (nowMillis - since);
        watching = true;
        since = nowMillis;
        collectingBefore = collecting;
        return hopeless;
    }

    /** Beans that count cycles count the time in which the program runs on beside the collector. */
    private static long millisCollecting() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> !collector.getName().matches(".*(Cycles|Concurrent).*"))
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
    }
}
