package dev.grazer.convert.hdf5;

import dev.grazer.element.Element;

/** A group, and the path inside the file by which it was reached. */
record H5GroupElement(String name, String path, ObjectHeader header, ObjectTree tree) implements Element {}
