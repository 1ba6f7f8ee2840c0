package dev.grazer.store.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.store.StoreException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The layout of a store's database. Its version is the number of migrations.
 *
 * @param migrations each leads from one version to the next, and the first from an empty database to version 1
 */
record Format(List<Consumer<Database>> migrations) {
    static final Format CURRENT =
            new Format(List.of(script("format-1.sql"), script("ledger.sql").andThen(script("format-2.sql"))));

    /** The ledger alone, for a server's state folder. */
    static final Format LEDGER = new Format(List.of(script("ledger.sql")));

    /** "Grzr", in the header of the file. */
    private static final int APPLICATION_ID = 0x47727A72;

    /** Refuses what is no store, or a newer one. It only reads. */
    void requireKnown(Database database) {
        long found = versionOf(database);
        if (database.number("PRAGMA application_id") != APPLICATION_ID || found < 1) {
            throw database.failures().notAStore();
        }
        if (found > migrations.size()) {
            throw database.failures()
                    .of("the store has format " + found + ", and this Grazer knows formats up to " + migrations.size()
                            + "; use a newer Grazer");
        }
    }

    boolean isCurrent(Database database) {
        return versionOf(database) == migrations.size();
    }

    /**
     * Runs the migrations that the database lacks, inside the caller's transaction.
     *
     * @throws StoreException if one fails
     */
    void migrate(Database database) {
        for (int version = (int) versionOf(database); version < migrations.size(); version++) {
            migrations.get(version).accept(database);
            database.script("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + (version + 1));
        }
    }

    private static long versionOf(Database database) {
        return database.number("PRAGMA user_version");
    }

    private static Consumer<Database> script(String name) {
        return database -> {
            try (InputStream script = Objects.requireNonNull(Format.class.getResourceAsStream(name), name)) {
                database.script(new String(script.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
