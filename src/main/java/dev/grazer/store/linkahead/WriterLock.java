package dev.grazer.store.linkahead;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.grazer.store.StoreException;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Lets one writer at a time use a state folder. The system releases the lock of a process that dies. */
final class WriterLock implements AutoCloseable {
    private static final int LOOKS_PER_SECOND = 10;

    /** Closing any channel on a file drops the whole process's lock on it, so a second thread must not open one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private WriterLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static WriterLock acquire(UserFile folder, Warnings warnings) {
        try {
            Path file = Files.createDirectories(folder.path()).toRealPath().resolve("writer.lock");
            long looks = (long) SqliteStore.WAIT_SECONDS.intValue() * LOOKS_PER_SECOND;
            for (long look = 0; look < looks; look++) {
                Optional<WriterLock> lock = tryToAcquire(file);
                if (lock.isPresent()) {
                    return lock.get();
                }
                if (look == 0) {
                    warnings.warn(folder.location(), "another command is writing to a server; waiting for it to end");
                }
                BackOff.sleep(Duration.ofSeconds(1).dividedBy(LOOKS_PER_SECOND));
            }
        } catch (IOException e) {
            throw new StoreException(
                    folder.shown() + ": cannot hold the journal of the writes: " + InputException.reason(e)
                            + "; name another folder with --state",
                    e);
        }
        throw new StoreException(folder.shown() + ": "
                + SqliteStore.WAIT_SECONDS
                        .exceeded("seconds of waiting for another writer")
                        .getMessage());
    }

    private static Optional<WriterLock> tryToAcquire(Path file) throws IOException {
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        WriterLock lock;
        try {
            lock = new WriterLock(file, FileChannel.open(file, CREATE, WRITE));
        } catch (IOException e) {
            HELD.remove(file);
            throw e;
        }
        boolean isLocked = false;
        try {
            isLocked = lock.channel.tryLock() != null;
            return isLocked ? Optional.of(lock) : Optional.empty();
        } finally {
            if (!isLocked) {
                lock.close();
            }
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new StoreException(file + ": cannot be released: " + InputException.reason(e), e);
        } finally {
            HELD.remove(file);
        }
    }
}
