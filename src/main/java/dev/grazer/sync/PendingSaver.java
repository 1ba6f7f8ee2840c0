package dev.grazer.sync;

import dev.grazer.store.ledger.StateFolder;
import dev.grazer.text.Warnings;
import java.util.Optional;
import java.util.UUID;

/** Gives one crawl its run id, and saves under it what the crawl holds back. */
public final class PendingSaver implements CrawlObserver {
    private final UUID run = UUID.randomUUID();
    private final PendingRuns runs;
    private final StateFolder target;
    private final Warnings warnings;
    private boolean isSaved;

    public PendingSaver(PendingRuns runs, StateFolder target, Warnings warnings) {
        this.runs = runs;
        this.target = target;
        this.warnings = warnings;
    }

    public UUID run() {
        return run;
    }

    /** The run id, if changes are saved under it. */
    public Optional<UUID> savedAs() {
        return isSaved ? Optional.of(run) : Optional.empty();
    }

    @Override
    public void heldBack(HeldChanges changes) {
        isSaved = runs.save(run, target, changes, warnings);
    }
}
