package dev.grazer.store.sqlite;

import dev.grazer.store.StopSignal;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** Lets the search index of a served store catch up in the background, so that a search seldom has to wait for it. */
public final class SearchIndexKeeper implements AutoCloseable {
    private static final int SECONDS_BETWEEN_LOOKS = 5;

    private final StorePool pool;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "search index"));
    private String tried = "";

    public SearchIndexKeeper(StorePool pool) {
        this.pool = pool;
        Future<?> unused = thread.scheduleWithFixedDelay(
                () -> StopSignal.during(thread::isShutdown, this::look),
                SECONDS_BETWEEN_LOOKS,
                SECONDS_BETWEEN_LOOKS,
                TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        thread.shutdown();
        try {
            thread.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void look() {
        try {
            pool.read("", served -> {
                String state = served.entities().etag();
                if (!state.equals(tried)) {
                    tried = state;
                    served.entities().browser().prepare();
                }
                return state;
            });
        } catch (RuntimeException | OutOfMemoryError failure) {
            // The next search tries again, and tells its user.
            LoggerFactory.getLogger(SearchIndexKeeper.class).debug("The search index did not catch up", failure);
        }
    }
}
