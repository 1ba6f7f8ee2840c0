package dev.grazer.text;

import java.io.File;
import java.nio.file.Path;

/**
 * A file or folder, together with the name that the user knows it by.
 *
 * @param path where it is
 * @param shown what messages call it: the path as given on the command line, or the path through an archive
 */
public record UserFile(Path path, String shown) {
    public static UserFile of(Path path) {
        return new UserFile(path, path.toString());
    }

    /** An entry of this folder. */
    public UserFile child(Path entry) {
        String whole = entry.toString();
        String name = whole.substring(whole.lastIndexOf(File.separatorChar) + 1);
        return new UserFile(entry, shown.endsWith("/") ? shown + name : shown + "/" + name);
    }

    /** A file that this one refers to, relative to this one's folder. */
    public UserFile sibling(String relative) {
        return new UserFile(
                path.resolveSibling(relative),
                Path.of(shown).resolveSibling(relative).toString());
    }

    public SourceLocation location() {
        return SourceLocation.of(shown);
    }
}
