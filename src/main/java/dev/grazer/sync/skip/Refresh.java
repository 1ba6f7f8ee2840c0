package dev.grazer.sync.skip;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * Which units a crawl reads. Beyond these it reads those that it needs to check them against.
 *
 * @param full whether to read units that have not changed, too
 * @param paths only the units on the way to these files and folders, and inside them; none for all units
 * @param retryFailed whether to read a failed unit again although nothing has changed that could mend it
 * @param settled whether a file is no longer being written; the unit of one that is waits for a later crawl
 */
public record Refresh(boolean full, List<Path> paths, boolean retryFailed, Predicate<Path> settled) {
    public static final Refresh CHANGED = new Refresh(false, List.of(), true, file -> true);
    public static final Refresh FULL = new Refresh(true, List.of(), true, file -> true);

    public Refresh {
        paths = paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
    }
}
