package dev.grazer.scan;

import dev.grazer.text.Warnings;

/** Follows a scan, on the thread that started it. */
public interface ScanMonitor extends Warnings {
    /** Takes a line about one try of a node that has {@code debug_match}. */
    default void trace(String line) {}

    /**
     * Takes how far the scan is.
     *
     * @param done from 0 to 1, as if the entries of a folder all took the same time
     */
    default void progress(double done, long records) {}

    /**
     * Takes how far a crawl is in a step after the scan.
     *
     * @param step a word such as "Writing"
     */
    default void step(String step, long done, long total) {}
}
