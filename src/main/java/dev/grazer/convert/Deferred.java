package dev.grazer.convert;

import dev.grazer.text.InputException;
import java.util.Optional;

/** A part of a node that may hold a mistake. The mistake is a warning at load, and a fault for whoever needs it. */
@FunctionalInterface
public interface Deferred<T> {
    /** The part; an {@link InputException} if it could not be read. */
    T get();

    /** The part, unless it holds a mistake. */
    default Optional<T> ifSound() {
        try {
            return Optional.of(get());
        } catch (InputException alreadyWarnedOf) {
            return Optional.empty();
        }
    }
}
