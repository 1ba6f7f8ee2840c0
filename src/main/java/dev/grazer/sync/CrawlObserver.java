package dev.grazer.sync;

import dev.grazer.store.ledger.SourceRow;
import java.util.function.BiConsumer;

/** Follows what a crawl writes and what it does not, on the thread that runs it. */
public interface CrawlObserver {
    CrawlObserver NONE = new CrawlObserver() {};

    /** Takes the source before anything is read. What this throws ends the crawl. */
    default void starting(SourceRow source) {}

    /** Takes the numbers of one batch that the store has accepted. The embedded store undoes it if the crawl fails. */
    default void written(long inserts, long updates) {}

    /** Takes what the mode held back, once the rest is committed. The changes can be read only during this call. */
    default void heldBack(HeldChanges changes) {}

    /** Takes the report, last of all. The details can be read only during this call. */
    default void finished(CrawlReport report, CrawlDetails details) {}

    /** This observer, with another way to finish. */
    default CrawlObserver thenFinishing(BiConsumer<CrawlReport, CrawlDetails> finish) {
        CrawlObserver first = this;
        return new CrawlObserver() {
            @Override
            public void starting(SourceRow source) {
                first.starting(source);
            }

            @Override
            public void written(long inserts, long updates) {
                first.written(inserts, updates);
            }

            @Override
            public void heldBack(HeldChanges changes) {
                first.heldBack(changes);
            }

            @Override
            public void finished(CrawlReport report, CrawlDetails details) {
                finish.accept(report, details);
            }
        };
    }
}
