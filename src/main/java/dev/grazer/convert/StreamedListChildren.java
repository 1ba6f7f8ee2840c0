package dev.grazer.convert;

import dev.grazer.element.Element;
import dev.grazer.element.ValueElement;
import dev.grazer.text.value.StreamedItems;
import dev.grazer.text.value.Value;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The items of a large list, each read from the file when it is its turn. */
final class StreamedListChildren implements Children {
    private final StreamedItems.Pass pass;
    private final int count;
    private int index;

    StreamedListChildren(StreamedItems items) {
        pass = items.open();
        count = items.size();
    }

    @Override
    public @Nullable Element next() throws IOException {
        Value item = pass.next();
        return item == null ? null : ValueElement.of(Integer.toString(index++), item);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public void close() throws IOException {
        pass.close();
    }
}
