package dev.grazer.cfood;

import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;

/** Takes the mistakes that are found while a cfood is loaded. One that collects them lets the loading go on. */
public interface Mistakes extends Warnings {
    /** Takes a mistake that keeps the cfood from running at all. */
    default void refuse(InputException mistake) {
        throw mistake;
    }

    /** Takes a mistake that only counts once an element reaches its node. */
    default void defer(InputException mistake) {
        warn(mistake.getMessage() + " (a fault once an element reaches this node)");
    }

    /** The receiver itself if it takes mistakes; else one that throws the first refusal. */
    static Mistakes of(Warnings warnings) {
        return warnings instanceof Mistakes mistakes ? mistakes : warnings::warn;
    }
}
