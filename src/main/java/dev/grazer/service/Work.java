package dev.grazer.service;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A wish to crawl the units on the way to a path, and inside it.
 *
 * @param trigger what asked for it, in a word or two
 * @param awaited the file or folder that must have come to rest first
 * @param ticket the request that waits for the result
 */
record Work(
        Path path,
        Depth depth,
        String trigger,
        @Nullable Path awaited,
        @Nullable Ticket ticket) {
    /** Each reads more units than the one before. */
    enum Depth {
        CHANGED,
        CHANGED_AND_FAILED,
        ALL
    }

    static Work on(Path path, Depth depth, String trigger) {
        return new Work(path, depth, trigger, null, null);
    }

    static Work afterChange(Path path, Path awaited) {
        return new Work(path, Depth.CHANGED, "file change", awaited, null);
    }

    /** What is left to do of this work once the file has come to rest. */
    Work restAfter(Path file) {
        return new Work(path, Depth.CHANGED, trigger, file, ticket);
    }

    /** Whether a unit at that path is among those meant. */
    boolean concerns(Path unit) {
        return unit.startsWith(path) || path.startsWith(unit);
    }
}
