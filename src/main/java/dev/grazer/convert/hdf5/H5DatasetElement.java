package dev.grazer.convert.hdf5;

import dev.grazer.element.Element;
import dev.grazer.text.value.Value;
import org.jspecify.annotations.Nullable;

/** A dataset, and the path inside the file by which it was reached. One thread uses it. */
final class H5DatasetElement implements Element {
    private final String name;
    private final String path;
    private final ObjectHeader header;
    private final ObjectTree tree;
    private boolean isRead;
    private @Nullable Value value;

    H5DatasetElement(String name, String path, ObjectHeader header, ObjectTree tree) {
        this.name = name;
        this.path = path;
        this.header = header;
        this.tree = tree;
    }

    @Override
    public String name() {
        return name;
    }

    String path() {
        return path;
    }

    ObjectHeader header() {
        return header;
    }

    ObjectTree tree() {
        return tree;
    }

    /** Null if the dataset is large, or its values cannot be read. */
    @Nullable
    Value value() {
        if (!isRead) {
            value = DatasetValues.of(this).orElse(null);
            isRead = true;
        }
        return value;
    }
}
