package dev.grazer.text;

/** Receives what the user should know, but what changes no result. The receiver drops repeats. */
@FunctionalInterface
public interface Warnings {
    Warnings IGNORE = message -> {};

    void warn(String message);

    default void warn(SourceLocation where, String message) {
        warn(where + ": " + message);
    }
}
