package dev.grazer.sync;

/** Follows what a crawl writes and what it does not, on the thread that runs it. */
public interface CrawlObserver {
    CrawlObserver NONE = new CrawlObserver() {};

    /** Takes the numbers of one batch that the store has accepted. The embedded store undoes it if the crawl fails. */
    default void written(long inserts, long updates) {}

    /** Takes what the mode held back, once the rest is committed. The changes can be read only during this call. */
    default void heldBack(HeldChanges changes) {}
}
