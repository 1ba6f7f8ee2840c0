package dev.grazer.service;

import dev.grazer.store.ledger.SourceRow;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.sync.CrawlObserver;
import dev.grazer.sync.HeldChanges;
import dev.grazer.sync.PendingRuns;
import dev.grazer.sync.PendingSaver;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a source from being crawled after an undo, and saves the removals that the brake holds back. */
final class SourceObserver implements CrawlObserver {
    private final String source;
    private final PendingRuns runs;
    private final StateFolder target;
    private final Log log;
    private volatile long resumedAt;
    private volatile boolean isPaused;
    private @Nullable UUID waiting;
    private long waitingDigest;

    /** The crawl would write again what has just been taken back. */
    static final class PausedByUndo extends RuntimeException {}

    SourceObserver(String source, PendingRuns runs, StateFolder target, Log log) {
        this.source = source;
        this.runs = runs;
        this.target = target;
        this.log = log;
    }

    boolean isPaused() {
        return isPaused;
    }

    void resume() {
        resumedAt = System.currentTimeMillis();
        isPaused = false;
    }

    @Override
    public void starting(SourceRow row) {
        boolean wasPaused = isPaused;
        isPaused = row.pausedAt() > resumedAt;
        if (isPaused && !wasPaused) {
            log.tell(
                    source
                            + ": paused, since a crawl was undone; resume it over JMX or on the status page, or run \"grazer crawl\" on it");
        }
        if (isPaused) {
            throw new PausedByUndo();
        }
    }

    /** Each crawl finds the same removals again. One run id stands for them until they change. */
    @Override
    public void heldBack(HeldChanges changes) {
        long digest = changes.digest();
        if (waiting != null && digest == waitingDigest && runs.isWaiting(waiting)) {
            return;
        }
        Stream.ofNullable(waiting).forEach(runs::discard);
        PendingSaver saver = new PendingSaver(runs, target, log);
        saver.heldBack(changes);
        waiting = saver.savedAs().orElse(null);
        waitingDigest = digest;
        saver.savedAs()
                .ifPresent(run -> log.tell(source + ": removals are pending; \"grazer show " + run
                        + "\" shows them, and \"grazer authorize " + run + "\" writes them"));
    }
}
