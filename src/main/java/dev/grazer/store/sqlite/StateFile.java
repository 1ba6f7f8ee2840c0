package dev.grazer.store.sqlite;

import dev.grazer.store.StoreException;
import dev.grazer.text.Digest;
import dev.grazer.text.PrivateFiles;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What crawls remember of the units that they have written: {@code state.sqlite} in the store's folder, or in the state
 * folder of a server. It is apart from the store because a server has none here. Losing it loses no record.
 */
public final class StateFile implements AutoCloseable {
    private static final String NAME = "state.sqlite";
    private static final int VERSION = 1;
    private static final String SCHEMA = """
            CREATE TABLE source (name TEXT PRIMARY KEY, target TEXT NOT NULL,
              setup INTEGER NOT NULL, epoch INTEGER NOT NULL, etag TEXT NOT NULL, generation INTEGER NOT NULL);
            CREATE TABLE unit (source TEXT NOT NULL, name TEXT NOT NULL, state BLOB NOT NULL, UNIQUE (source, name));
            CREATE TABLE former_source (target TEXT NOT NULL, entity INTEGER NOT NULL, file TEXT NOT NULL,
              PRIMARY KEY (target, entity, file)) WITHOUT ROWID;
            """;

    private final Database database;
    private final String target;

    /**
     * The head of one source's state.
     *
     * @param setup a digest of all but the data that the records depend on
     * @param epoch only units that were saved in this one count
     * @param etag that of the store when the units were last known to be in it
     * @param generation counts the saves
     */
    public record Head(long setup, long epoch, String etag, long generation) {
        public static final Head NONE = new Head(0, 0, "", 0);
    }

    /** All that is saved of one source. */
    public record Saved(Head head, List<byte[]> units) {}

    /** A file that an entity has come from. */
    public record Source(long entity, String file) {}

    /** What a crawl changes of one source's state. */
    public record Change(Head head, Map<String, byte[]> put, Collection<String> removed, Collection<Source> former) {}

    private StateFile(Database database, String target) {
        this.database = database;
        this.target = target;
    }

    /** Whether the folder has such a file. */
    public static boolean isIn(UserFile folder) {
        return Files.exists(folder.path().resolve(NAME));
    }

    /**
     * Opens the file, and makes it and its folder if need be.
     *
     * @param target tells apart the servers that share a folder; empty for the embedded store
     */
    public static StateFile open(UserFile folder, String target) {
        UserFile file = folder.child(folder.path().resolve(NAME));
        StoreFaults failures = new StoreFaults(file.shown());
        try {
            PrivateFiles.createFolder(folder.path());
            PrivateFiles.createFile(file.path());
        } catch (IOException e) {
            throw failures.cannotBeMade(e);
        }
        Database database = Database.open(file.path().toUri() + "?mode=rwc", failures);
        try {
            StateFile state = new StateFile(database, target);
            state.prepare();
            return state;
        } catch (StoreException e) {
            database.close();
            throw e;
        }
    }

    private void prepare() {
        database.waitForLocks(Duration.ofSeconds(SqliteStore.WAIT_SECONDS.value()));
        if (database.number("PRAGMA user_version") == 0) {
            inTransaction("BEGIN IMMEDIATE", () -> {
                if (database.number("PRAGMA user_version") == 0) {
                    database.script(SCHEMA + "PRAGMA user_version = " + VERSION);
                }
                return this;
            });
        }
        if (database.number("PRAGMA user_version") != VERSION) {
            throw database.failures().of("it was written by a newer Grazer");
        }
    }

    public Saved load(String source) {
        return inTransaction(
                "BEGIN",
                () -> new Saved(
                        head(source).orElse(Head.NONE),
                        database.select(
                                "SELECT state FROM unit WHERE source = ?", row -> row.getBytes(1), key(source))));
    }

    /**
     * Saves the change, as the generation after that of its head. If another crawl has saved in between, neither knows
     * the whole truth, so a new epoch starts.
     */
    public void save(String source, Change change) {
        inTransaction("BEGIN IMMEDIATE", () -> {
            Head found = head(source).orElse(Head.NONE);
            Head head = change.head();
            boolean overtaken = found.generation() != head.generation();
            database.execute(
                    "INSERT OR REPLACE INTO source VALUES (?, ?, ?, ?, ?, ?)",
                    key(source),
                    target,
                    head.setup(),
                    overtaken ? Math.max(found.epoch(), head.epoch()) + 1 : head.epoch(),
                    head.etag(),
                    found.generation() + 1);
            saveUnits(key(source), change);
            return this;
        });
    }

    private void saveUnits(String source, Change change) {
        change.removed()
                .forEach(name -> database.execute("DELETE FROM unit WHERE source = ? AND name = ?", source, name));
        database.insertAll(
                "INSERT OR REPLACE INTO unit",
                "(?, ?, ?)",
                new ArrayList<>(change.put().entrySet()),
                (row, at, unit) -> {
                    row.setString(at + 1, source);
                    row.setString(at + 2, unit.getKey());
                    row.setBytes(at + 3, unit.getValue());
                });
        database.insertAll(
                "INSERT OR IGNORE INTO former_source",
                "(?, ?, ?)",
                new ArrayList<>(change.former()),
                (row, at, former) -> {
                    row.setString(at + 1, target);
                    row.setLong(at + 2, former.entity());
                    row.setString(at + 3, former.file());
                });
    }

    /** Hands over the units of all sources of this target. */
    public void forEachUnit(Consumer<byte[]> action) {
        database.select(
                        "SELECT state FROM unit JOIN source ON source = source.name WHERE target = ?",
                        row -> row.getBytes(1),
                        target)
                .forEach(action);
    }

    /** The files that entities of this target once came from, and no longer do. */
    public List<Source> formerSources() {
        return database.select(
                "SELECT entity, file FROM former_source WHERE target = ?",
                row -> new Source(row.getLong(1), row.getString(2)),
                target);
    }

    private Optional<Head> head(String source) {
        return database
                .select(
                        "SELECT setup, epoch, etag, generation FROM source WHERE name = ?",
                        row -> new Head(row.getLong(1), row.getLong(2), row.getString(3), row.getLong(4)),
                        key(source))
                .stream()
                .findFirst();
    }

    /** Each unit's row repeats the key, so it is short. */
    private String key(String source) {
        return Long.toHexString(new Digest().add(target).add(source).value());
    }

    /** A failure leaves the transaction open, and closing the file undoes it. */
    private <T> T inTransaction(String begin, Supplier<T> work) {
        database.execute(begin);
        T result = work.get();
        database.execute("COMMIT");
        return result;
    }

    @Override
    public void close() {
        database.close();
    }
}
