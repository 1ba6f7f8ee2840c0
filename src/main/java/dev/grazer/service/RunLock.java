package dev.grazer.service;

import static java.util.Objects.requireNonNull;

import dev.grazer.store.ledger.StateFolder;
import dev.grazer.text.InputException;
import dev.grazer.text.PrivateFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Lets one service at a time write to a target. The system releases the lock of a process that dies. */
final class RunLock implements AutoCloseable {
    /** Closing any channel on a file drops the whole process's lock on it, so a second one must not be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private @Nullable FileChannel channel;

    private RunLock(Path file) {
        this.file = file;
    }

    static RunLock acquire(Target target) {
        StateFolder state = target.state();
        Path wanted = target.ownFile("", ".lock");
        try {
            PrivateFiles.createFolder(target.state().folder().path());
            Path folder = PrivateFiles.createFolder(requireNonNull(wanted.getParent()));
            RunLock lock = new RunLock(folder.toRealPath().resolve(wanted.getFileName()));
            if (HELD.add(lock.file) && lock.take()) {
                return lock;
            }
        } catch (IOException e) {
            throw new InputException(state.folder().location(), "cannot be written: " + InputException.reason(e), e);
        }
        throw new InputException(
                state.folder().location(),
                "another \"grazer run\" already writes to "
                        + (state.traits().isShared() ? state.target() : "this store")
                        + "; stop it, or add the source to its settings");
    }

    private boolean take() throws IOException {
        boolean isTaken = false;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            isTaken = channel.tryLock() != null;
            return isTaken;
        } finally {
            if (!isTaken) {
                close();
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(file);
        }
    }
}
