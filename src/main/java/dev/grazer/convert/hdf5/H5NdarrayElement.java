package dev.grazer.convert.hdf5;

import dev.grazer.element.Element;

/** Stands for the values of a dataset, or of an attribute with several axes, by their path inside the file. */
record H5NdarrayElement(String name, String path) implements Element {}
