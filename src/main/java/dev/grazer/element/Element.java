package dev.grazer.element;

/** One item of the data tree: a folder, a file, or something inside a file. Converters may add kinds of their own. */
public interface Element {
    String name();
}
