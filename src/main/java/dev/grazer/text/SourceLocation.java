package dev.grazer.text;

/**
 * A place in a user's file.
 *
 * @param file the file's name as the user knows it
 * @param line counted from 1; 0 if unknown
 * @param column counted from 1; 0 if unknown
 */
public record SourceLocation(String file, int line, int column) {
    /** The file as a whole. */
    public static SourceLocation of(String file) {
        return new SourceLocation(file, 0, 0);
    }

    @Override
    public String toString() {
        if (line == 0) {
            return file;
        }
        return column == 0 ? file + ":" + line : file + ":" + line + ":" + column;
    }
}
