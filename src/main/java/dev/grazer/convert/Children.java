package dev.grazer.convert;

import dev.grazer.element.Element;
import dev.grazer.element.ValueElement;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.StreamedItems;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The children of an element, one at a time, so that a large file need not be in memory. One thread reads them. */
@FunctionalInterface
public interface Children extends Closeable {
    Children NONE = () -> null;

    /** The next child, or null after the last. */
    @Nullable
    Element next() throws IOException;

    /** How many there are in all; 0 if that is not known beforehand. A progress bar goes by it. */
    default int count() {
        return 0;
    }

    /** Frees what the children need, such as an open file. All of them have been scanned, or the scan has failed. */
    @Override
    default void close() throws IOException {}

    /** These children, and something to do once their subtree is done or has failed. */
    default Children onClose(Closeable cleanUp) {
        Children children = this;
        return new Children() {
            @Override
            public @Nullable Element next() throws IOException {
                return children.next();
            }

            @Override
            public int count() {
                return children.count();
            }

            @Override
            public void close() throws IOException {
                try (cleanUp) {
                    children.close();
                }
            }
        };
    }

    static Children of(List<? extends Element> elements) {
        return indexed(elements.size(), elements::get);
    }

    /** The entries, named by their keys. */
    static Children of(MappingValue mapping) {
        return indexed(mapping.size(), i -> ValueElement.of(mapping.name(i), mapping.value(i)));
    }

    /** The items, named 0, 1 and so on. */
    static Children of(ListValue list) {
        if (list.items() instanceof StreamedItems streamed) {
            return new StreamedListChildren(streamed);
        }
        return indexed(
                list.items().size(),
                i -> ValueElement.of(Integer.toString(i), list.items().get(i)));
    }

    /** Children that are made when it is their turn. */
    static Children indexed(int count, IntFunction<? extends Element> child) {
        return new Children() {
            private int index;

            @Override
            public @Nullable Element next() {
                return index < count ? child.apply(index++) : null;
            }

            @Override
            public int count() {
                return count;
            }
        };
    }
}
