package dev.grazer.scan;

import dev.grazer.element.Directories;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.PathElement;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;

/**
 * The state of one file or folder that a unit reads, taken before it is read.
 *
 * @param path absolute
 */
public record Fingerprint(String path, Extent extent, long digest) {
    /** How much the fingerprint covers. */
    public enum Extent {
        /** Size, modification time and change time. */
        FILE,
        /** A folder's own times and the names in it. Some network shares do not update a folder's times. */
        LISTING,
        /** A folder and all that is below it. */
        TREE
    }

    /** Returns once a further change would show in the file's times. That takes a wait only if it has just changed. */
    static Fingerprint take(Path path, Extent extent) {
        return new Fingerprint(path.toAbsolutePath().toString(), extent, digest(path, extent, true));
    }

    /** Whether the file or folder is still as it was. */
    public boolean holds() {
        try {
            return digest == digest(Path.of(path), extent, false);
        } catch (InvalidPathException nameIsNotUtf8) {
            return false;
        }
    }

    private static long digest(Path path, Extent extent, boolean awaitTick) {
        Digest digest = new Digest();
        try {
            FileTimes times = FileTimes.of(path);
            if (awaitTick) {
                times.awaitNextTick();
            }
            add(times.modified(), add(times.changed(), digest.add(times.size())));
            if (extent == Extent.LISTING) {
                digest.add(names(path));
            } else if (extent == Extent.TREE) {
                DirectoryElement folder = new DirectoryElement("", UserFile.of(path), false);
                for (PathElement entry : Directories.list(folder, Warnings.IGNORE)) {
                    Extent inner = entry instanceof DirectoryElement ? Extent.TREE : Extent.FILE;
                    digest.add(entry.name()).add(digest(entry.file().path(), inner, awaitTick));
                }
            }
        } catch (IOException | DirectoryIteratorException | InputException unreadable) {
            // Reading it will say what is wrong. That it is missing is a state like any other.
            digest.add(-1);
        }
        return digest.value();
    }

    private static Digest add(Instant time, Digest digest) {
        return digest.add(time.getEpochSecond()).add(time.getNano());
    }

    /** A sum, since the file system gives the names in any order. */
    private static long names(Path folder) throws IOException {
        long sum = 0;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String path = entry.toString();
                sum += new Digest()
                        .add(path.substring(path.lastIndexOf('/') + 1))
                        .value();
            }
        }
        return sum;
    }
}
