package dev.grazer.scan;

import java.nio.file.Path;

/** Lets a scan leave units out. A scan with a gate reports each unit with its fingerprints. Many threads ask it. */
public interface UnitGate {
    /**
     * Whether to leave out this unit and all inside it. It is asked only of units that a chain of folders leads to,
     * since only there do the inherited variables follow from the path and the cfood alone.
     */
    boolean skips(Unit unit);

    /** Whether a matched file may be read now. If not, its unit fails with {@link UnsettledFileException}. */
    default boolean isSettled(Path file) {
        return true;
    }
}
