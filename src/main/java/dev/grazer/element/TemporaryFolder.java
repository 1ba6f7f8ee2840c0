package dev.grazer.element;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A private folder for unpacked copies. It is removed when it is closed, or else when the process is told to end. */
public final class TemporaryFolder implements Closeable {
    private static final String PREFIX = "grazer-unpacked-";
    private static final Pattern STEP = Pattern.compile("[/\\\\]" + PREFIX + "[0-9]+([/\\\\]|$)");

    /** Guards the two flags as well. */
    private static final Set<TemporaryFolder> OPEN = new HashSet<>();

    private static boolean hooked;
    private static boolean ending;

    private final Path path;
    private boolean removed;

    private TemporaryFolder(Path path) {
        this.path = path;
    }

    public static TemporaryFolder create() throws IOException {
        synchronized (OPEN) {
            if (!hooked) {
                hook();
            }
            if (ending) {
                throw new IOException("the process is ending");
            }
            TemporaryFolder folder =
                    new TemporaryFolder(Files.createTempDirectory(PREFIX).toAbsolutePath());
            OPEN.add(folder);
            return folder;
        }
    }

    /** Whether the path leads into such a folder, be it still there or not, and whichever process made it. */
    public static boolean holds(String path) {
        return path.contains(PREFIX) && STEP.matcher(path).find();
    }

    public Path path() {
        return path;
    }

    /** Makes a folder inside this one. The folder above it must be there. */
    public synchronized void createFolder(Path folder) throws IOException {
        Files.createDirectory(folder);
    }

    /** Makes or empties a file inside this folder. */
    public synchronized OutputStream createFile(Path file) throws IOException {
        return Files.newOutputStream(file);
    }

    @Override
    public void close() throws IOException {
        remove();
        synchronized (OPEN) {
            OPEN.remove(this);
        }
    }

    /** Renaming comes first, so that a scan that is still running fails and does not see half of a folder. */
    private synchronized void remove() throws IOException {
        if (!removed) {
            removed = true;
            deleteTree(Files.move(path, path.resolveSibling(path.getFileName() + "-done")));
        }
    }

    private static void hook() {
        hooked = true;
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFolder::removeAll, "remove-temporary-folders"));
        } catch (IllegalStateException alreadyEnding) {
            ending = true;
        }
    }

    private static void removeAll() {
        synchronized (OPEN) {
            ending = true;
            for (TemporaryFolder folder : OPEN) {
                try {
                    folder.remove();
                } catch (IOException e) {
                    System.getLogger(TemporaryFolder.class.getName())
                            .log(System.Logger.Level.WARNING, "could not remove " + folder.path + ": " + e);
                }
            }
        }
    }

    private static void deleteTree(Path top) throws IOException {
        Files.walkFileTree(top, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                Files.delete(file);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) throws IOException {
                Files.delete(folder);
                return FileVisitResult.CONTINUE;
            }
        });
    }
}
