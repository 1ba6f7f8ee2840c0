package dev.grazer.cli;

import dev.grazer.scan.routes.Engine;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.sync.CrawlObserver;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.HeldChanges;
import dev.grazer.sync.PendingRuns;
import dev.grazer.sync.PendingSaver;
import dev.grazer.sync.StatusRecord;
import dev.grazer.sync.Tally;
import dev.grazer.sync.notice.CrawlerSettings;
import dev.grazer.sync.notice.Html;
import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One crawl that is no dry run, with what it leaves behind for others: pending changes, a status record and mail. */
final class CrawlRun implements CrawlObserver {
    private static final Limit LISTED = new Limit("listed-changes", 1_000);

    private final PendingSaver saver;
    private final UUID id;
    private final Terminal terminal;
    private final StateFolder target;
    private final String directory;
    private final @Nullable Path shared;
    private @Nullable CrawlerSettings settings;
    private long inserted;
    private long updated;
    private List<String> listedInserts = List.of();
    private List<String> listedUpdates = List.of();
    private List<String> listedDeletes = List.of();

    CrawlRun(Terminal terminal, StateFolder target, String directory) {
        this.saver = new PendingSaver(PendingRuns.of(terminal.environment()), target, terminal);
        this.id = saver.run();
        this.terminal = terminal;
        this.target = target;
        this.directory = directory;
        this.shared = SharedLogs.folder(terminal).orElse(null);
    }

    /** The id by which the pending changes can be authorised; null if none were saved. */
    @Nullable
    UUID savedAs() {
        return saver.savedAs().orElse(null);
    }

    /** Runs the crawl between the two writes of the status record, if there is to be one. */
    CrawlReport around(Supplier<CrawlReport> crawl, Supplier<Store> opener) {
        if (shared == null || !settings().createsStatusRecords()) {
            return crawl.get();
        }
        try (Store store = opener.get()) {
            StatusRecord status = new StatusRecord(store, id, settings().link(shared.resolve(SharedLogs.PAGE)));
            CrawlReport report = null;
            try {
                report = crawl.get();
                return report;
            } finally {
                finish(status, report);
            }
        }
    }

    @Override
    public void written(long inserts, long updates) {
        inserted += inserts;
        updated += updates;
    }

    @Override
    public void heldBack(HeldChanges changes) {
        saver.heldBack(changes);
        if (shared != null || sendsMail()) {
            listedInserts = changes.inserts(LISTED.value());
            listedUpdates = changes.updates(LISTED.value());
            listedDeletes = changes.deletes(LISTED.value());
        }
    }

    /** Tells of what was written and of what is pending, as far as the settings ask for it. */
    void announce(CrawlReport report, Engine engine) throws IOException {
        Tally total = report.total();
        if (shared != null && total.inserted() + total.updated() > 0) {
            settings().mail(writtenText(total, shared), engine::context, terminal);
        }
        if (report.hasUnwritten()) {
            boolean isSaved = saver.savedAs().isPresent();
            String changes = listing("To be inserted", listedInserts, total.unwrittenInserts())
                    + listing("To be updated", listedUpdates, total.unwrittenUpdates())
                    + listing("To be deleted", listedDeletes, report.unwrittenDeletes());
            String page = shared != null && isSaved ? "or on this page:\n" + writePage(changes, shared) + "\n" : "";
            String how = isSaved
                    ? "Authorise them with\n\n    grazer authorize " + id + "\n\n" + page
                    : "They could not be saved, so only a crawl with \"-s update\" can write them.\n";
            if (sendsMail()) {
                settings()
                        .mail(
                                "The run " + id + " has left changes pending. " + how + changes,
                                engine::context,
                                terminal);
            }
        }
    }

    private void finish(StatusRecord status, @Nullable CrawlReport report) {
        boolean isUndone = report == null && target.traits().undoesWrites();
        try {
            status.finish(
                    report != null && report.failures().isEmpty(), isUndone ? 0 : inserted, isUndone ? 0 : updated);
        } catch (GrazerException e) {
            terminal.warn("the status record still says RUNNING: " + e.getMessage());
        }
    }

    private String writtenText(Tally total, Path folder) {
        return "The crawler has inserted " + total.inserted() + " and updated " + total.updated() + " entities.\n\n"
                + "Its log:\n" + settings().link(folder.resolve(SharedLogs.TEXT)) + "\n"
                + (settings().createsStatusRecords()
                        ? "\nIts status record:\n" + settings().statusLink(id) + "\n"
                        : "");
    }

    private String writePage(String changes, Path folder) throws IOException {
        String server = target.target().isEmpty() ? settings().publicHost() : target.target();
        Path page = Files.writeString(folder.resolve(id + ".html"), Html.authorization(id, changes, server, directory));
        terminal.tell("The pending changes are listed in " + settings().link(page));
        return settings().link(page);
    }

    private static String listing(String heading, List<String> listed, long count) {
        String rest = count > listed.size() ? "and " + (count - listed.size()) + " more\n" : "";
        return count == 0 ? "" : "\n" + heading + " (" + count + "):\n" + String.join("\n", listed) + "\n" + rest;
    }

    /** By now the crawl has done its work, which a fault in the settings must not turn into a failure. */
    private boolean sendsMail() {
        try {
            return settings().sendsMail();
        } catch (InputException e) {
            terminal.warn("no mail was sent: " + e.getMessage());
            return false;
        }
    }

    /** They are read only when there is something to tell. */
    private CrawlerSettings settings() {
        if (settings == null) {
            settings = new CrawlerSettings(terminal.environment(), terminal.workingDirectory(), terminal);
        }
        return settings;
    }
}
