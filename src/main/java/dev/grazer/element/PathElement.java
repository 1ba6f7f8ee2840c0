package dev.grazer.element;

import dev.grazer.text.UserFile;

/** A file or folder. */
public sealed interface PathElement extends Element permits FileElement, DirectoryElement {
    UserFile file();

    /** Whether this is an unpacked copy, which is deleted once it has been scanned. */
    boolean temporary();

    /** The value of the variable {@code NODE.path}. */
    default String pathOnDisk() {
        return temporary() ? file().path().toString() : file().shown();
    }
}
