package dev.grazer.sync;

import dev.grazer.sync.history.ChangeDescriber;
import dev.grazer.sync.history.EntityChange;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.skip.UnmatchedFiles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What a crawl can tell beyond its numbers. It is read from the store when it is asked for, and never held whole. */
public final class CrawlDetails {
    private final CrawlContext context;
    private final long crawl;
    private final HeldChanges held;

    CrawlDetails(CrawlContext context, long crawl, HeldChanges held) {
        this.context = context;
        this.crawl = crawl;
        this.held = held;
    }

    /** Hands over what was written, a thousand changes at a time. */
    public void forEachWritten(Consumer<List<EntityChange>> action) {
        if (crawl != 0) {
            context.store().readTogether(() -> {
                ChangeDescriber describer = new ChangeDescriber(context.store(), context.ledger());
                context.ledger().log().forEachChange(crawl, batch -> action.accept(describer.describe(batch)));
            });
        }
    }

    /** Hands over what is pending or only planned, until the action says that it has had enough. */
    public void forEachUnwritten(Predicate<List<EntityChange>> wantsMore) {
        ChangeDescriber describer = new ChangeDescriber(context.store(), context.ledger());
        held.forEachTransition(batch -> wantsMore.test(describer.describe(batch)));
    }

    /** Hands over both, what was written first. */
    public void forEachChange(Consumer<EntityChange> action) {
        forEachWritten(changes -> changes.forEach(action));
        forEachUnwritten(changes -> {
            changes.forEach(action);
            return true;
        });
    }

    /** Hands over the files and folders that no node matched. */
    public void forEachUnmatched(Consumer<String> action) {
        UnmatchedFiles.forEach(context.ledger(), context.source().id(), context.folders(), action);
    }
}
