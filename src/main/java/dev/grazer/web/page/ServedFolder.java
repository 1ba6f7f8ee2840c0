package dev.grazer.web.page;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.CrawledFiles;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.sync.PendingRuns;
import dev.grazer.sync.history.StoreHistory;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.web.http.HttpFault;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the pages know of crawls from the folder of an embedded store. In front of a LinkAhead server, that is nothing. */
public final class ServedFolder {
    private final @Nullable StateFolder state;
    private final Warnings warnings;
    private volatile @Nullable PendingRuns pendingRuns;
    private volatile boolean servesFiles;

    /** Takes null for a LinkAhead server. */
    public ServedFolder(@Nullable UserFile folder, Warnings warnings) {
        this.state = folder == null ? null : new StateFolder(folder, "");
        this.warnings = warnings;
    }

    /** Lets admins review and authorise those of these runs that were planned for this store. */
    public void offer(PendingRuns runs) {
        pendingRuns = runs;
    }

    /** Lets users download the crawled files. */
    public void serveFiles() {
        servesFiles = true;
    }

    boolean exists() {
        return state != null;
    }

    StateFolder state() {
        if (state == null) {
            throw new HttpFault(404, "Only the embedded store shows its changes here.");
        }
        return state;
    }

    StoreHistory historyOf(Store store) {
        return new StoreHistory(store, state());
    }

    /** With the time at which each was saved. */
    Map<UUID, Instant> waitingRuns() {
        PendingRuns runs = pendingRuns;
        return runs == null ? Map.of() : runs.waitingFor(state());
    }

    /** Those that hold this run, which must have been planned for this store. */
    PendingRuns runsWith(UUID run) {
        if (!waitingRuns().containsKey(run)) {
            throw new HttpFault(
                    404, "No such run is pending. It may have been authorised, or replaced by a later one.");
        }
        return requireNonNull(pendingRuns);
    }

    /** A connection as a command has it. The pool's show other things to a client, and commit only at their end. */
    Store openAs(String user) {
        return SqliteStore.openToWriteAs(user, state().folder(), warnings);
    }

    Store openToRead() {
        return SqliteStore.openToRead(state().folder(), warnings);
    }

    /** Where the content of a File lies, if it may be sent. */
    Function<Entity, Optional<Path>> contents(Store store) {
        return servesFiles && exists()
                ? historyOf(store)
                        .read(ledger ->
                                new CrawledFiles(ledger, state().folder().path()))::find
                : file -> Optional.empty();
    }

    boolean servesFiles() {
        return servesFiles;
    }

    /** For those of the entities that the files no longer bear out. */
    Map<Long, StaleMark> marks(Store store, List<Entity> entities) {
        return exists()
                ? historyOf(store)
                        .read(ledger -> StaleMark.of(ledger.stale()
                                .on(entities.stream().map(Entity::id).toList())))
                : Map.of();
    }
}
