package dev.grazer.store.sqlite;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * Runs the writes of one connection on a second thread, in their order, while the first prepares the next ones. After
 * a failure no later one runs: SQLite may have ended the transaction, and each would be committed by itself.
 */
final class WriteBehind {
    private static final int MOST_WAITING = 16;
    private static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "grazer-store");
        thread.setDaemon(true);
        return thread;
    });

    private final Deque<CompletableFuture<Void>> waiting = new ArrayDeque<>();

    boolean isIdle() {
        return waiting.isEmpty();
    }

    /** Throws the failure of an earlier write, if there is one by now. */
    void add(Runnable write) {
        waiting.add(
                waiting.isEmpty()
                        ? CompletableFuture.runAsync(write, THREADS)
                        : waiting.getLast().thenRunAsync(write, THREADS));
        awaitAllBut(MOST_WAITING);
    }

    /** Throws the failure of a write, once. */
    void awaitAll() {
        awaitAllBut(0);
    }

    private void awaitAllBut(int count) {
        try {
            while (waiting.size() > count) {
                waiting.remove().join();
            }
        } catch (CompletionException e) {
            waiting.clear();
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
