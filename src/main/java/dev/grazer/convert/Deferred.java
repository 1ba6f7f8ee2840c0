package dev.grazer.convert;

/** A part of a node that may hold a mistake. The mistake is a warning at load, and a fault for whoever needs it. */
@FunctionalInterface
public interface Deferred<T> {
    /** The part; an {@link dev.grazer.text.InputException} if it could not be read. */
    T get();
}
