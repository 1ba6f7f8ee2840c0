package dev.grazer.store.sqlite;

import dev.grazer.store.StopSignal;
import dev.grazer.store.StoreException;
import dev.grazer.store.UserStore;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;

/**
 * The embedded store for many threads. Each reader gets a connection of its own and never waits. SQLite has one writer
 * at a time, so writers share a connection and take turns in the order of their arrival.
 */
public final class StorePool implements AutoCloseable {
    private static final int MOST_IDLE_READERS = 8;
    private static final int MOST_WAITING_WRITERS = 32;

    private final StoreFolder folder;
    private final Warnings warnings;
    private final ServedStore writer;
    private final ReentrantLock writing = new ReentrantLock(true);
    private final Deque<ServedStore> idleReaders = new ArrayDeque<>();
    private volatile boolean closed;

    /** The store cannot take the request now, but may later. */
    public static final class Unavailable extends StoreException {
        private Unavailable(String message) {
            super(message);
        }
    }

    private StorePool(StoreFolder folder, Warnings warnings) {
        this.folder = folder;
        this.warnings = warnings;
        this.writer = new SqliteStore(folder.openToWrite(), warnings, false).served();
    }

    /** Opens a store, and makes it and its folder if they do not exist. */
    public static StorePool open(UserFile folder, Warnings warnings) {
        StoreFolder place = new StoreFolder(folder, Format.CURRENT, warnings);
        place.create();
        return new StorePool(place, warnings);
    }

    public UserStore of(String user) {
        return new PooledUserStore(this, user);
    }

    /** Runs work on one state of the store, as the user may see it. It ends early at the thread's {@link StopSignal}. */
    public <T> T read(String user, Function<ServedStore, T> work) {
        StopSignal.check();
        ServedStore reader = borrow();
        try {
            return reader.read(user, work);
        } catch (StoreException failure) {
            StopSignal.check();
            throw failure;
        } finally {
            giveBack(reader);
        }
    }

    /** Runs work in one transaction, which is committed unless the work throws. The history names the user. */
    public <T> T write(String user, Function<ServedStore, T> work) {
        awaitTurn();
        try {
            requireOpen();
            return writer.write(user, work);
        } catch (StoreFaults.Busy busy) {
            throw busy();
        } finally {
            if (closed) {
                writer.entities().close();
            }
            writing.unlock();
        }
    }

    /** A connection that is in use is closed when its work ends. */
    @Override
    public void close() {
        synchronized (idleReaders) {
            closed = true;
            idleReaders.forEach(reader -> reader.entities().close());
            idleReaders.clear();
        }
        if (writing.tryLock()) {
            try {
                writer.entities().close();
            } finally {
                writing.unlock();
            }
        }
    }

    private ServedStore borrow() {
        synchronized (idleReaders) {
            requireOpen();
            if (!idleReaders.isEmpty()) {
                return idleReaders.pop();
            }
        }
        Database database = folder.openToRead();
        // Many readers with the cache of a crawl would take gigabytes.
        database.script("PRAGMA cache_size = -32768");
        database.heedStopSignal();
        return new SqliteStore(database, warnings, false).served();
    }

    private void giveBack(ServedStore reader) {
        // A statement that was stopped may have been the one that ends the transaction.
        boolean isIntact = !StopSignal.isRaised();
        synchronized (idleReaders) {
            if (isIntact && !closed && idleReaders.size() < MOST_IDLE_READERS) {
                idleReaders.push(reader);
                return;
            }
        }
        reader.entities().close();
    }

    private void awaitTurn() {
        try {
            if (writing.getQueueLength() >= MOST_WAITING_WRITERS
                    || !writing.tryLock(SqliteStore.WAIT_SECONDS.value(), TimeUnit.SECONDS)) {
                throw busy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw closing();
        }
    }

    private void requireOpen() {
        if (closed) {
            throw closing();
        }
    }

    private static Unavailable busy() {
        return new Unavailable("the store is busy with other writes; try again later");
    }

    private static Unavailable closing() {
        return new Unavailable("the store is being closed");
    }
}
