package dev.grazer.convert.hdf5;

import dev.grazer.element.Element;

/** A dataset, and the path inside the file by which it was reached. */
record H5DatasetElement(String name, String path, ObjectHeader header) implements Element {}
