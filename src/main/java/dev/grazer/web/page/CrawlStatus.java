package dev.grazer.web.page;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a service that crawls tells the status page, and what the page's buttons ask of it. Any thread may call it, and
 * no method waits for a crawl.
 */
public interface CrawlStatus {
    /** The folders that the service crawls. */
    List<Source> sources();

    /** The latest crawls that have ended, the newest first. */
    List<Crawl> recentCrawls();

    /** The units whose last crawl failed. */
    List<Failure> failures();

    /** Queues a crawl of the source with this name, which is that of one of the {@link #sources}. */
    void crawl(String source);

    /** Ends the pause that follows the undo of one of this source's crawls, if there is one. */
    void resumeAfterUndo(String source);

    /** Queues another attempt at one of the {@link #failures}, even if its files have not changed. */
    void retry(Failure failure);

    /**
     * A folder with its cfood.
     *
     * @param name one that no other source has
     * @param busy whether a crawl of it is running or queued
     * @param waitsAfterUndo whether its crawls wait, since one of them was undone
     */
    record Source(String name, String folder, boolean busy, boolean waitsAfterUndo) {}

    /**
     * A crawl that has ended.
     *
     * @param trigger what started it, in a word or two: "file change", "schedule", "web page"
     * @param inserted how many entities it inserted; likewise updated and unchanged
     * @param failedUnits how many units it had to leave out
     * @param fault why it failed as a whole; null if it did not
     */
    record Crawl(
            String source,
            String trigger,
            Instant started,
            Duration duration,
            long inserted,
            long updated,
            long unchanged,
            long failedUnits,
            @Nullable String fault) {}

    /**
     * A file or folder of which nothing was written.
     *
     * @param unit its path, which no other failure of the source has
     * @param reason the fault, with the file and the cause
     */
    record Failure(String source, String unit, String reason) {}
}
