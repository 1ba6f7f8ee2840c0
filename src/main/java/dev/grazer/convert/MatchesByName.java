package dev.grazer.convert;

/** A built-in converter that rules out some elements by their name alone. A scan remembers its answers. */
public interface MatchesByName {
    /** False if no element of this name matches, whatever it holds. */
    boolean mayMatch(String name);
}
