package dev.grazer.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns SIGTERM and Ctrl-C into the regular end of a command that runs until it is stopped. The process lives on until
 * this is closed, and then exits with 0.
 */
final class ServeSignal implements AutoCloseable {
    private static final int SECONDS_TO_CLOSE = 28;

    private final CountDownLatch asked = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::stop, "grazer-stop");

    ServeSignal() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Returns when a signal has come, or the thread is interrupted. */
    void await() {
        try {
            asked.await();
        } catch (InterruptedException askedToStop) {
            // The flag stays cleared, or else closing could not wait for the work in hand.
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException hookIsRunning) {
            // It ends the process.
        }
    }

    private void stop() {
        asked.countDown();
        try {
            // Java's own exit code would be that of a failure, 128 plus the signal.
            Runtime.getRuntime().halt(closed.await(SECONDS_TO_CLOSE, TimeUnit.SECONDS) ? 0 : Main.FAULT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
