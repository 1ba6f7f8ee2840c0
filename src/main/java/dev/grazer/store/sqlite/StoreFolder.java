package dev.grazer.store.sqlite;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.text.PrivateFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;

/**
 * The folder of a store: makes its database, and opens it if this Grazer can use it.
 *
 * <p>Only SQLite may open the database file. Closing it here would drop the locks of every connection in this process.
 */
final class StoreFolder {
    static final String DATABASE = "store.sqlite";

    /** Four times SQLite's usual size: a large crawl then splits fewer pages, and its journal has a smaller index. */
    static final int PAGE_BYTES = 16384;

    /** The cache takes memory only as it fills. Its size keeps the indexes of a large crawl from being paged out. */
    private static final String SETTINGS =
            "PRAGMA cache_size = -262144; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 16777216";

    private final UserFile folder;
    private final Path file;
    private final StoreFaults failures;
    private final Format format;
    private final Warnings warnings;

    StoreFolder(UserFile folder, Format format, Warnings warnings) {
        this(folder, DATABASE, format, warnings);
    }

    StoreFolder(UserFile folder, String database, Format format, Warnings warnings) {
        this.folder = folder;
        this.file = folder.path().toAbsolutePath().resolve(database);
        this.failures = new StoreFaults(folder.child(file).shown());
        this.format = format;
        this.warnings = warnings;
    }

    /** Whether there is a database, or no way to tell. */
    boolean holdsStore() {
        if (Files.exists(folder.path()) && !Files.isDirectory(folder.path())) {
            throw new StoreException(folder.shown() + ": a store is a folder, and this is a file");
        }
        return !Files.notExists(file, LinkOption.NOFOLLOW_LINKS);
    }

    /** Makes the store unless it is there. It appears whole or not at all, so an empty file is never a new store. */
    void create() {
        // A file lock keeps out other processes, but not other threads.
        synchronized (StoreFolder.class) {
            if (holdsStore()) {
                return;
            }
            Path lock = sibling(".lock");
            try {
                PrivateFiles.createFolder(folder.path());
                try (FileChannel channel = FileChannel.open(lock, CREATE, WRITE)) {
                    channel.lock();
                    if (!holdsStore()) {
                        build();
                    }
                }
                Files.deleteIfExists(lock);
            } catch (IOException e) {
                throw failures.cannotBeMade(e);
            }
        }
    }

    /** An empty store that is gone when it is closed. */
    Database openInMemory() {
        Database database = Database.open(":memory:", failures);
        format.migrate(database);
        return database;
    }

    Database openToRead() {
        if (!holdsStore()) {
            throw new StoreException(folder.shown()
                    + ": there is no store here; a crawl or a model sync makes one, and --store names its folder");
        }
        // Readers need files beside the database. One that may not write cannot make them, or would leave some behind
        // that lock out the owner. Then SQLite must do without.
        boolean frozen = !isWritable() && !hasJournal();
        long modified = file.toFile().lastModified();
        Database database = open(frozen ? "immutable=1" : "mode=rw", false);
        if (frozen) {
            database.checkAfterEachQuery(() -> requireUnchangedSince(modified));
        }
        database.script("PRAGMA query_only = ON");
        return database;
    }

    /** Reads all of the database first, so that nothing is ever written into a damaged one. */
    Database openToWrite() {
        if (Files.exists(file) && !isWritable()) {
            throw failures.readOnly(null);
        }
        return open("mode=rw", true);
    }

    private Database open(String mode, boolean checkEveryPage) {
        // Closing a connection that may write moves a journal into the database, which would change a refused one.
        boolean hasJournal = hasJournal();
        if (hasJournal) {
            try (Database probe = connect(file, "mode=ro")) {
                verify(probe, checkEveryPage);
            }
        }
        Database database = connect(file, mode);
        try {
            verify(database, checkEveryPage && !hasJournal);
            database.script(SETTINGS);
            // Format 2 only adds tables, so one who may not write can read format 1 as it is.
            if (isWritable()) {
                upgrade(database);
            }
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private void requireUnchangedSince(long modified) {
        if (file.toFile().lastModified() != modified) {
            throw failures.of("another user wrote to the store while it was read; try again");
        }
    }

    private void verify(Database database, boolean checkEveryPage) {
        format.requireKnown(database);
        if (checkEveryPage
                && !database.select("PRAGMA quick_check(1)", row -> row.getString(1))
                        .equals(List.of("ok"))) {
            throw failures.damaged(null);
        }
    }

    private void upgrade(Database database) {
        if (!format.isCurrent(database)) {
            try (Store.Transaction transaction = new Transactions(database, warnings, () -> {}, false).begin()) {
                // Another process may have upgraded the store while this one waited.
                format.requireKnown(database);
                format.migrate(database);
                transaction.commit();
            }
        }
    }

    private void build() throws IOException {
        if (hasJournal()) {
            throw failures.of("the file is missing, but its journal is there; restore the whole folder, or empty it");
        }
        Path draft = sibling(".new");
        Files.deleteIfExists(draft);
        // SQLite gives the journals the permissions of their database.
        PrivateFiles.createFile(draft);
        try (Database database = connect(draft, "mode=rwc")) {
            database.script("PRAGMA page_size = " + PAGE_BYTES + "; PRAGMA journal_mode = MEMORY; BEGIN");
            format.migrate(database);
            database.script("COMMIT; PRAGMA journal_mode = WAL");
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private Database connect(Path database, String mode) {
        Duration wait = Duration.ofSeconds(SqliteStore.WAIT_SECONDS.intValue());
        Database connection = Database.open(database.toUri() + "?" + mode, failures);
        connection.waitForLocks(wait);
        return connection;
    }

    private boolean isWritable() {
        return Files.isWritable(folder.path()) && Files.isWritable(file);
    }

    private boolean hasJournal() {
        return Files.exists(sibling("-wal")) || Files.exists(sibling("-journal"));
    }

    private Path sibling(String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }
}
