package dev.grazer.store;

import dev.grazer.entity.Datatype;
import dev.grazer.text.InputException;
import dev.grazer.text.value.Value;

/**
 * The form in which a store would return what it is given, so that new values can be compared with stored ones. What it
 * cannot take is an {@link InputException} without a place.
 */
public interface Conventions {
    /** Those of a store that keeps everything as it is given. */
    Conventions NONE = new Conventions() {};

    default String path(String path) {
        return path;
    }

    /** Whether two paths that {@link #path} has given are one to the store. */
    default boolean isSamePath(String one, String other) {
        return one.equals(other);
    }

    default String name(String name) {
        return name;
    }

    /** One item that has been converted to its datatype. */
    default Value value(Value item, Datatype datatype) {
        return item;
    }
}
