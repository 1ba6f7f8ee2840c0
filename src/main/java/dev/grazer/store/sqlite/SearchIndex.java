package dev.grazer.store.sqlite;

import static java.util.Objects.requireNonNull;

import dev.grazer.store.StopSignal;
import dev.grazer.store.StoreException;
import dev.grazer.text.PrivateFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The file {@code search.sqlite} beside the database: the words of each Record and File, and their values by property.
 * No write touches it. It catches up when it is asked for, and whenever it is of no use it is made anew.
 */
final class SearchIndex implements AutoCloseable {
    static final String FILE = "search.sqlite";

    private final Database store;
    private final Warnings warnings;
    private @Nullable Database index;

    /** Takes the connection whose state the index must have reached. */
    SearchIndex(Database store, Warnings warnings) {
        this.store = store;
        this.warnings = warnings;
    }

    /** The index, which knows at least all that the store's open transaction sees. */
    <T> T read(Function<Database, T> work) {
        try {
            return work.apply(upToDate());
        } catch (StoreFaults.Busy | StopSignal.Stopped noFaultOfTheFile) {
            throw noFaultOfTheFile;
        } catch (StoreException unusable) {
            close();
            StopSignal.check();
            return replaced(work);
        }
    }

    /** Whether {@link #read} would have little to do before the work starts. */
    boolean isQuick() {
        try {
            return SearchIndexUpdate.isSmall(store, opened());
        } catch (StoreException unusable) {
            return false;
        }
    }

    @Override
    public void close() {
        Database open = index;
        index = null;
        if (open != null) {
            open.close();
        }
    }

    private <T> T replaced(Function<Database, T> work) {
        try {
            for (String suffix : List.of("", "-wal", "-shm")) {
                Files.deleteIfExists(storeFile().resolveSibling(FILE + suffix));
            }
            return work.apply(upToDate());
        } catch (IOException | StoreException unwritable) {
            close();
            StopSignal.check();
            warnings.warn(
                    FILE + " cannot be written beside " + store.failures().file() + ", so a temporary index is made");
            index = connect("file:");
            return work.apply(upToDate());
        }
    }

    private Database upToDate() {
        Database open = opened();
        if (!SearchIndexUpdate.isCurrent(store, open)) {
            // Another reader may have taken the index past this one's state, so the latest one is read instead.
            UserFile folder = UserFile.of(requireNonNull(storeFile().getParent()));
            try (Database latest = new StoreFolder(folder, Format.CURRENT, warnings).openToRead()) {
                latest.script("PRAGMA cache_size = -8192");
                new SearchIndexUpdate(latest, open).run();
            }
        }
        return open;
    }

    private Database opened() {
        if (index == null) {
            Path file = storeFile().resolveSibling(FILE);
            try {
                createLike(storeFile(), file);
            } catch (IOException e) {
                throw store.failures().cannotBeMade(e);
            }
            index = connect(file.toUri() + "?mode=rw");
        }
        return index;
    }

    /** It holds the store's texts, so exactly those may read it who may read the store. */
    private static void createLike(Path model, Path file) throws IOException {
        if (Files.notExists(file)) {
            PrivateFiles.createFile(file);
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Set<PosixFilePermission> permissions = new HashSet<>(Files.getPosixFilePermissions(model));
                permissions.add(PosixFilePermission.OWNER_WRITE);
                Files.setPosixFilePermissions(file, permissions);
            }
        }
    }

    /** Of two connections that turn on a new file's journal at once, one may fail without waiting. */
    private static synchronized Database connect(String uri) {
        Database database = Database.open(uri, new StoreFaults(FILE));
        try {
            database.waitForLocks(Duration.ofSeconds(1));
            database.script("PRAGMA page_size = 32768; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;"
                    + " PRAGMA journal_size_limit = 16777216; PRAGMA cache_size = -8192");
            return database;
        } catch (StoreException e) {
            database.close();
            throw e;
        }
    }

    private Path storeFile() {
        return Path.of(
                store.select("PRAGMA database_list", row -> row.getString(3)).get(0));
    }
}
