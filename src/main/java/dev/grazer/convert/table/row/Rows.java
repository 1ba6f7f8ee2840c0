package dev.grazer.convert.table.row;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Records in the order of their file. */
@FunctionalInterface
public interface Rows extends Closeable {
    /** The next record; null after the last, however often it is asked. */
    @Nullable
    Row next() throws IOException;

    @Override
    default void close() throws IOException {}
}
