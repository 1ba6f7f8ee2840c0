package dev.grazer.entity;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One state in the history of a stored entity.
 *
 * @param date when it was written, in ISO 8601
 * @param username who wrote it
 * @param isHead whether it is the current one
 */
public record Version(
        String id,
        @Nullable String date,
        @Nullable String username,
        boolean isHead,
        List<Version> predecessors,
        List<Version> successors) {
    public Version {
        predecessors = List.copyOf(predecessors);
        successors = List.copyOf(successors);
    }

    /** A version as a neighbour of another, which does not show neighbours of its own. */
    public static Version of(String id, @Nullable String date) {
        return new Version(id, date, null, false, List.of(), List.of());
    }
}
