package dev.grazer.sync;

import dev.grazer.scan.ScanRequest;
import dev.grazer.store.FileTransfer;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.sync.intake.Prefixes;
import dev.grazer.sync.plan.Guards;
import dev.grazer.sync.skip.Refresh;
import dev.grazer.sync.skip.SourceFolders;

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

    /** How the store gets the contents of Files, and where these lie. */
    FileTransfer fileTransfer() {
        return state.traits().holdsFileContents()
                ? source.files().from(new SourceFolders(scan.folders()).normalised(), prefixes.remove(), prefixes.add())
                : FileTransfer.NONE;
    }
}
