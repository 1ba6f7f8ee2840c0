package dev.grazer.sync;

import dev.grazer.store.Store;
import dev.grazer.store.ledger.LoggedCrawl;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.store.linkahead.LinkAheadStore;
import dev.grazer.store.linkahead.ServerSettings;
import dev.grazer.store.linkahead.ServerSettings.Surroundings;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.sync.history.EntityChange;
import dev.grazer.sync.history.StoreHistory;
import dev.grazer.sync.history.UndoReport;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The store that a {@link Crawl} writes to. It is opened for each run, and closed after it. */
public final class CrawlTarget {
    private final UserFile folder;
    private final @Nullable ServerSettings server;
    private final List<String> notes;

    private CrawlTarget(Path folder, @Nullable ServerSettings server, List<String> notes) {
        this.folder = UserFile.of(folder);
        this.server = server;
        this.notes = List.copyOf(notes);
    }

    /** The embedded store in this folder. The first crawl that writes makes it. */
    public static CrawlTarget embedded(Path folder) {
        return new CrawlTarget(folder, null, List.of());
    }

    /**
     * A LinkAhead server. The login comes from {@code GRAZER_USER} and {@code GRAZER_PASSWORD}, or from
     * pylinkahead.ini; nobody is asked for it.
     *
     * @param state the folder for the journal and the lock of the writes, and for what the crawls remember
     */
    public static CrawlTarget server(String url, Path state) {
        return server(url, state, System.getenv());
    }

    /** The same, with these variables in place of the environment of the process. */
    public static CrawlTarget server(String url, Path state, Map<String, String> environment) {
        List<String> notes = new ArrayList<>();
        Surroundings surroundings = new Surroundings(environment, Path.of("").toAbsolutePath(), null, notes::add);
        return new CrawlTarget(state, ServerSettings.at(url, surroundings), notes);
    }

    /** Opens the store to read and query it. The caller closes it. */
    public Store read() {
        return server == null
                ? SqliteStore.openToRead(folder, Warnings.IGNORE)
                : LinkAheadStore.openToRead(server, folder, Warnings.IGNORE);
    }

    /** Opens the store for the time of one use of its log. */
    <T> T withHistory(boolean writes, Function<StoreHistory, T> work) {
        try (Store store = writes ? open(true, Warnings.IGNORE) : read()) {
            return work.apply(new StoreHistory(store, state()));
        }
    }

    /** The entries of the log of crawls, the newest first. */
    public List<LoggedCrawl> log() {
        return withHistory(false, history -> history.log(Long.MAX_VALUE));
    }

    /** Hands over each change of the entry with this id. */
    public void show(long crawl, Consumer<EntityChange> action) {
        withHistory(false, history -> history.forEachChange(crawl, changes -> changes.forEach(action)));
    }

    /** The changes of one Record or File, the newest first. */
    public List<StoreHistory.Event> history(long entity) {
        return withHistory(false, history -> history.of(entity));
    }

    /** Takes the entry with this id back. If an entity has changed since, it writes nothing and names the entity. */
    public UndoReport undo(long crawl) {
        return withHistory(true, history -> history.undo(crawl));
    }

    StateFolder state() {
        return new StateFolder(folder, server == null ? "" : server.url().toString());
    }

    Store open(boolean writes, Warnings warnings) {
        notes.forEach(warnings::warn);
        if (server == null) {
            return writes ? SqliteStore.openToWrite(folder, warnings) : SqliteStore.openToRehearse(folder, warnings);
        }
        return writes
                ? LinkAheadStore.openToWrite(server, folder, warnings)
                : LinkAheadStore.openToRead(server, folder, warnings);
    }
}
