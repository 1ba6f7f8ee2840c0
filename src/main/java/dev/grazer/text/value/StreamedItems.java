package dev.grazer.text.value;

import java.io.Closeable;
import java.io.IOException;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The items of a large list, which are still in their file. {@link #open} reads them one by one. Any other use works
 * too, but loads them all, and is an error if they do not fit the memory.
 */
public abstract class StreamedItems extends AbstractList<Value> implements RandomAccess {
    /** One pass over the items. */
    public interface Pass extends Closeable {
        /** The next item, or null after the last. */
        @Nullable
        Value next() throws IOException;
    }

    private final int size;
    private @Nullable List<Value> loaded;

    protected StreamedItems(int size) {
        this.size = size;
    }

    public abstract Pass open();

    protected abstract List<Value> load();

    @Override
    public int size() {
        return size;
    }

    @Override
    public synchronized Value get(int index) {
        if (loaded == null) {
            loaded = load();
        }
        return loaded.get(index);
    }
}
