package dev.grazer.service.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The file system's events, as a short cut. Whatever they miss, the next poll finds. */
final class FolderEvents {
    private final Path root;
    private final Sightings sightings;
    private final Consumer<Path> listener;
    private final Runnable onOverflow;
    private final Consumer<Throwable> onFailure;
    private final Warnings warnings;

    /** A key stays with its folder when that is moved, but goes on naming the old path. */
    private final Map<WatchKey, Path> folders = new ConcurrentHashMap<>();

    private volatile @Nullable WatchService service;

    FolderEvents(
            Path root,
            Sightings sightings,
            Consumer<Path> listener,
            Runnable onOverflow,
            Consumer<Throwable> onFailure,
            Warnings warnings) {
        this.onFailure = onFailure;
        this.root = root;
        this.sightings = sightings;
        this.listener = listener;
        this.onOverflow = onOverflow;
        this.warnings = warnings;
    }

    /** Does nothing if it is listening already. */
    synchronized void start(String threadName) {
        if (service != null) {
            return;
        }
        try {
            WatchService opened = root.getFileSystem().newWatchService();
            service = opened;
            Thread thread = new Thread(() -> receive(opened), threadName);
            thread.setDaemon(true);
            thread.start();
        } catch (IOException e) {
            warnOfLimit(e);
        }
    }

    /** Call before the folder is listed, so that no entry falls between the two. */
    void listenTo(Path folder) {
        WatchService open = service;
        if (open == null) {
            return;
        }
        try {
            // The first event may come before the key is entered.
            synchronized (folders) {
                folders.put(folder.register(open, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY), folder);
            }
        } catch (NoSuchFileException | NotDirectoryException | AccessDeniedException | ClosedWatchServiceException e) {
            // There is nothing to listen to.
        } catch (IOException e) {
            warnOfLimit(e);
        }
    }

    private void receive(WatchService from) {
        try {
            while (true) {
                WatchKey key = from.take();
                Path folder;
                synchronized (folders) {
                    folder = folders.get(key);
                }
                if (folder != null) {
                    key.pollEvents().forEach(event -> handle(folder, event));
                }
                if (!key.reset()) {
                    folders.remove(key);
                }
            }
        } catch (ClosedWatchServiceException | InterruptedException stopped) {
            // The route was stopped.
        } catch (RuntimeException | VirtualMachineError failure) {
            // The next poll starts to listen again.
            stop();
            onFailure.accept(failure);
        }
    }

    private void handle(Path folder, WatchEvent<?> event) {
        if (!(event.context() instanceof Path name)) {
            onOverflow.run();
            return;
        }
        Path path = folder.resolve(name);
        if (event.kind().equals(ENTRY_CREATE)) {
            sightings.noteAllIn(path, this::listenTo);
        } else {
            sightings.note(path);
        }
        listener.accept(path);
    }

    private void warnOfLimit(IOException failure) {
        warnings.warn(root + ": some changes are found only by polling (" + InputException.reason(failure)
                + "); on Linux, raise fs.inotify.max_user_watches and max_user_instances");
    }

    synchronized void stop() {
        try (WatchService open = service) {
            service = null;
            if (open != null) {
                folders.clear();
            }
        } catch (IOException e) {
            warnings.warn(root + ": " + InputException.reason(e));
        }
    }
}
