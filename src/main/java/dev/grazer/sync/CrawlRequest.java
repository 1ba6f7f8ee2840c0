package dev.grazer.sync;

import dev.grazer.scan.ScanRequest;
import org.jspecify.annotations.Nullable;

/**
 * What one crawl scans, and what it may write.
 *
 * @param state where units are remembered, so that unchanged ones can be skipped; null to read all and remember none
 */
public record CrawlRequest(
        ScanRequest scan,
        SecurityMode mode,
        Prefixes prefixes,
        @Nullable StateFolder state,
        Refresh refresh,
        Guards guards) {
    public CrawlRequest(
            ScanRequest scan, SecurityMode mode, Prefixes prefixes, @Nullable StateFolder state, Refresh refresh) {
        this(scan, mode, prefixes, state, refresh, Guards.NONE);
    }

    public CrawlRequest(ScanRequest scan, SecurityMode mode, Prefixes prefixes) {
        this(scan, mode, prefixes, null, Refresh.FULL);
    }
}
