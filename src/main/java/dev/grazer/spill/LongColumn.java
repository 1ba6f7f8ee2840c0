package dev.grazer.spill;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An array of any length, in {@link Scratch} memory. A place that was never set holds 0. */
public final class LongColumn {
    private static final int SHIFT = Integer.numberOfTrailingZeros(Scratch.PAGE_BYTES / Long.BYTES);
    private static final int MASK = (1 << SHIFT) - 1;

    private final Scratch scratch;
    private @Nullable ByteBuffer[] pages = new ByteBuffer[1];
    private int size;

    public LongColumn(Scratch scratch) {
        this.scratch = scratch;
    }

    /** One more than the highest index that was set. */
    public int size() {
        return size;
    }

    public long get(int index) {
        int number = index >>> SHIFT;
        ByteBuffer page = number < pages.length ? pages[number] : null;
        return page == null ? 0 : page.getLong((index & MASK) * Long.BYTES);
    }

    public void set(int index, long value) {
        int number = index >>> SHIFT;
        if (number >= pages.length) {
            pages = Arrays.copyOf(pages, 2 * number);
        }
        ByteBuffer page = pages[number];
        if (page == null) {
            page = scratch.page();
            pages[number] = page;
        }
        page.putLong((index & MASK) * Long.BYTES, value);
        size = Math.max(size, index + 1);
    }

    public void add(long value) {
        set(size, value);
    }

    /** Empties it, and lets others use its memory. */
    public void clear() {
        for (ByteBuffer page : pages) {
            if (page != null) {
                scratch.release(page);
            }
        }
        pages = new ByteBuffer[1];
        size = 0;
    }

    /** Hands over the values in lists of at most this length. The action may add more. */
    public void inBatches(int length, Consumer<List<Long>> action) {
        for (int next = 0; next < size; ) {
            List<Long> batch = new ArrayList<>();
            while (next < size && batch.size() < length) {
                batch.add(get(next++));
            }
            action.accept(batch);
        }
    }
}
