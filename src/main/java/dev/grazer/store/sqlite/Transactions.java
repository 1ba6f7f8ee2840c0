package dev.grazer.store.sqlite;

import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * The transactions of one connection. They nest, and only the outermost one commits.
 *
 * <p>A write inside a transaction has no savepoint of its own, because that would copy every index page that it
 * touches. It is all or nothing since a {@link Refusal} comes before its first change, and any other failure spoils the
 * whole transaction.
 */
final class Transactions {
    private static final Duration SILENT_WAIT = Duration.ofMillis(200);

    private final Database database;
    private final Warnings warnings;
    private final Runnable forgetCaches;
    private final boolean rehearsing;
    private int depth;
    private boolean reading;
    private boolean halfWritten;
    private long failuresAtStart;
    private long dataVersion = -1;

    /**
     * Takes charge of a connection.
     *
     * @param forgetCaches called when the database may no longer hold what was read from it
     * @param rehearsing whether to keep all writes in one transaction that is never committed
     */
    Transactions(Database database, Warnings warnings, Runnable forgetCaches, boolean rehearsing) {
        this.database = database;
        this.warnings = warnings;
        this.forgetCaches = forgetCaches;
        this.rehearsing = rehearsing;
    }

    /** Runs queries on one state of the store. */
    <T> T read(Supplier<T> work) {
        if (depth > 0 || reading) {
            requireUnspoiled();
            return work.get();
        }
        database.execute("BEGIN");
        reading = true;
        try {
            noticeOtherWriters();
            return work.get();
        } finally {
            reading = false;
            undo("ROLLBACK");
        }
    }

    /** Runs a write in the open transaction, or else in one of its own. */
    <T> T write(Supplier<T> work) {
        if (depth == 0) {
            try (Store.Transaction transaction = begin()) {
                T result = work.get();
                transaction.commit();
                return result;
            }
        }
        requireUnspoiled();
        boolean intact = false;
        try {
            T result = work.get();
            intact = true;
            return result;
        } catch (Refusal refusal) {
            intact = true;
            throw refusal;
        } finally {
            halfWritten |= !intact;
        }
    }

    Store.Transaction begin() {
        if (reading) {
            throw new IllegalStateException("to write while reading, begin a transaction before the read");
        }
        if (depth == 0) {
            lock();
            try {
                noticeOtherWriters();
            } catch (StoreException e) {
                undo("ROLLBACK");
                throw e;
            }
            depth = 1;
            halfWritten = false;
            failuresAtStart = database.failureCount();
            if (!rehearsing) {
                return new Span("COMMIT", "ROLLBACK");
            }
        }
        requireUnspoiled();
        database.finishWrites();
        database.execute("SAVEPOINT nested");
        depth++;
        return new Span("RELEASE nested", "ROLLBACK TO nested; RELEASE nested");
    }

    private void lock() {
        long seconds = SqliteStore.WAIT_SECONDS.intValue();
        try {
            database.waitForLocks(SILENT_WAIT);
            database.execute("BEGIN IMMEDIATE");
            return;
        } catch (StoreFaults.Busy busy) {
            warnings.warn(database.failures().file() + ": another process is writing to the store; waiting for up to "
                    + Messages.count(seconds, "second"));
        } finally {
            database.waitForLocks(Duration.ofSeconds(seconds));
        }
        database.execute("BEGIN IMMEDIATE");
    }

    private void noticeOtherWriters() {
        long current = database.number("PRAGMA data_version");
        if (current != dataVersion) {
            dataVersion = current;
            forgetCaches.run();
        }
    }

    private void requireUnspoiled() {
        if (depth > 0 && (halfWritten || database.failureCount() != failuresAtStart)) {
            throw database.failures().of("a step of this transaction has failed, so none of it is kept");
        }
    }

    private void undo(String sql) {
        database.dropWrites();
        try {
            database.script(sql);
        } catch (StoreException alreadyUndone) {
            // After a full disk, SQLite has rolled back by itself. The first failure is the one to report.
        }
    }

    private final class Span implements Store.Transaction {
        private final String keep;
        private final String undo;
        private boolean open = true;

        Span(String keep, String undo) {
            this.keep = keep;
            this.undo = undo;
        }

        @Override
        public void commit() {
            if (!open) {
                throw new IllegalStateException("the transaction has ended");
            }
            requireUnspoiled();
            database.finishWrites();
            database.execute(keep);
            end();
        }

        @Override
        public void close() {
            if (open) {
                undo(undo);
                forgetCaches.run();
                end();
            }
        }

        private void end() {
            open = false;
            depth--;
        }
    }
}
