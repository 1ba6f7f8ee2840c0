package dev.grazer.sync;

import dev.grazer.scan.ScanRequest;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.sync.intake.Prefixes;
import dev.grazer.sync.plan.Guards;
import dev.grazer.sync.skip.Refresh;

/**
 * What one crawl scans, and what it may write.
 *
 * @param state where the store's ledger lies
 */
public record CrawlRequest(
        ScanRequest scan,
        SecurityMode mode,
        Prefixes prefixes,
        StateFolder state,
        Refresh refresh,
        Guards guards,
        SourceOptions source) {

    public CrawlRequest(ScanRequest scan, SecurityMode mode, Prefixes prefixes, StateFolder state, Refresh refresh) {
        this(scan, mode, prefixes, state, refresh, Guards.NONE, SourceOptions.STANDARD);
    }
}
