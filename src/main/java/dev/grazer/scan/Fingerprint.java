package dev.grazer.scan;

import dev.grazer.element.Directories;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.PathElement;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.File;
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
 * @param digest changes with whatever could change the reading
 * @param inode a digest that stays when the file is moved within its file system; 0 if there is none
 * @param look a digest of names, size and modification time, which a faithful copy shares
 */
public record Fingerprint(String path, Extent extent, long digest, long inode, long look) {
    /** How much the fingerprint covers. These are stored by their position. */
    public enum Extent {
        /** Size, modification time, change time and inode. */
        FILE,
        /** A folder's own times and the names in it. Some network shares do not update a folder's times. */
        LISTING,
        /** A folder and all that is below it. */
        TREE,
        /** A link that led nowhere. */
        BROKEN_LINK,
        /** Like a listing, for a folder whose entries were looked through but not tried on nodes. */
        NAMES,
        /** Only that the folder is there, and is the same one. */
        PLACE
    }

    /** Returns once a further change would show in the file's times. That takes a wait only if it has just changed. */
    public static Fingerprint take(Path path, Extent extent) {
        return take(path, extent, true);
    }

    /** Whether the file or folder is still as it was. */
    public boolean holds() {
        try {
            return digest == take(Path.of(path), extent, false).digest;
        } catch (InvalidPathException nameIsNotUtf8) {
            return false;
        }
    }

    private static Fingerprint take(Path path, Extent extent, boolean awaitTick) {
        String absolute = path.toAbsolutePath().toString();
        try {
            FileTimes times = FileTimes.of(path);
            if (extent == Extent.PLACE) {
                return new Fingerprint(absolute, extent, times.inode(), 0, 1);
            }
            if (awaitTick) {
                times.awaitNextTick();
            }
            long names = extent == Extent.FILE || extent == Extent.BROKEN_LINK ? nameDigest(absolute) : names(path);
            Digest digest = add(times.modified(), add(times.changed(), new Digest().add(times.size())));
            digest.add(times.inode()).add(names);
            if (extent == Extent.TREE) {
                DirectoryElement folder = new DirectoryElement("", UserFile.of(path), false);
                for (PathElement entry : Directories.list(folder, Warnings.IGNORE)) {
                    Extent inner = entry instanceof DirectoryElement ? Extent.TREE : Extent.FILE;
                    digest.add(take(entry.file().path(), inner, awaitTick).digest);
                }
            }
            // A file system soon gives a deleted file's inode to a new one, which has another time of birth.
            long inode = times.inode() == 0
                    ? 0
                    : add(times.created(), new Digest().add(times.inode())).value();
            // Some ways of copying drop the last digits of a time, and a folder's size depends on its history.
            Digest look = new Digest().add(names).add(times.modified().toEpochMilli());
            return new Fingerprint(
                    absolute,
                    extent,
                    digest.value(),
                    inode,
                    look.add(extent == Extent.FILE ? times.size() : 0).value());
        } catch (IOException | DirectoryIteratorException | InputException unreadable) {
            // Reading it will say what is wrong. That it is missing is a state like any other.
            return new Fingerprint(
                    absolute, extent, unreadable.getClass().getName().hashCode(), 0, 0);
        }
    }

    /** Whether there was such a file or folder. */
    public boolean wasThere() {
        return look != 0;
    }

    private static long nameDigest(String path) {
        return new Digest()
                .add(path.substring(path.lastIndexOf(File.separatorChar) + 1))
                .value();
    }

    private static Digest add(Instant time, Digest digest) {
        return digest.add(time.getEpochSecond()).add(time.getNano());
    }

    /** A sum, since the file system gives the names in any order. */
    private static long names(Path folder) throws IOException {
        long sum = 0;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                sum += nameDigest(entry.toString());
            }
        }
        return sum;
    }
}
