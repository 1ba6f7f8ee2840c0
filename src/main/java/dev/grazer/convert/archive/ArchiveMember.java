package dev.grazer.convert.archive;

import java.io.InputStream;

/** A file or folder in an archive of any kind. */
interface ArchiveMember {
    /** The name as stored. It is no safe path. */
    String name();

    /** What messages call the member: its path through the archive. */
    String shown();

    boolean isDirectory();

    /** The unpacked content. Damage is an {@link dev.grazer.text.InputException}. */
    InputStream open();
}
