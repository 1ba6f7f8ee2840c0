package dev.grazer.convert.hdf5;

/** What a name in a group leads to. */
sealed interface Link {
    /** The object at an address of the same file. */
    record Hard(long address) implements Link {}

    /** The object at a path of the same file. */
    record Soft(String path) implements Link {}

    /** The object at a path of another file. */
    record External(String file, String path) implements Link {}

    /** A kind that only the program that wrote it can follow. */
    record Custom() implements Link {}
}
