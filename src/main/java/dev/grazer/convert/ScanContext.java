package dev.grazer.convert;

import dev.grazer.text.Warnings;
import java.nio.file.Path;

/** What a scope passes on to the scan that it belongs to. */
public interface ScanContext extends Warnings {
    /** Notes a file that the result depends on, though no node matched it. It need not exist. */
    default void dependOn(Path file) {}
}
