package dev.grazer.convert;

import dev.grazer.element.Directories;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a scope passes on to the scan that it belongs to. */
public interface ScanContext extends Directories.LinkListener {
    /** Notes a file that the result depends on, though no node matched it. It need not exist. */
    default void dependOn(Path file) {}

    /** Notes that the result depends on more than files, so that the next crawl reads this unit again. */
    default void markUnrepeatable() {}

    /** Who is told of records and their changes; null unless the scan is traced. */
    default @Nullable RecordObserver observer() {
        return null;
    }
}
