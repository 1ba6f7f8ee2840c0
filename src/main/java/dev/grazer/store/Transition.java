package dev.grazer.store;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import org.jspecify.annotations.Nullable;

/**
 * One entity before and after something happened to it.
 *
 * @param before null if it was inserted
 * @param after null if it was deleted
 */
public record Transition(
        long id, @Nullable Entity before, @Nullable Entity after) {
    /** The state afterwards, or the last one. */
    public Entity latest() {
        return after != null ? after : requireNonNull(before);
    }
}
