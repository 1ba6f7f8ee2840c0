package dev.grazer.sync;

import org.apache.camel.Exchange;

/** Where a user's routes join a crawl: {@code grazer:records} and {@code grazer:written}. */
public interface RecordHooks {
    RecordHooks NONE = new RecordHooks() {};

    /** Changes with whatever could change what {@link #filter} does. */
    default long digest() {
        return 0;
    }

    /** Gets a batch of scanned records in the body, and leaves there those that are to go on. */
    default void filter(Exchange exchange) {}

    /** Hears of a crawl that has been committed. Nothing that goes wrong here may be thrown. */
    default void written(String source, long crawl, CrawlDetails details) {}
}
