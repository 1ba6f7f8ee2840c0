package dev.grazer.convert.hdf5;

/** What a name in a group leads to. */
sealed interface GroupLink {
    /** The object at an address of the same file. */
    record Hard(long address) implements GroupLink {}

    /** The object at a path of the same file. */
    record Soft(String path) implements GroupLink {}

    /** The object at a path of another file. */
    record External(String file, String path) implements GroupLink {}

    /** A kind that only the program that wrote it can follow. */
    record Custom() implements GroupLink {}
}
