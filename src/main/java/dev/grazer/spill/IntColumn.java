package dev.grazer.spill;

import java.util.function.IntConsumer;

/** Like a {@link LongColumn}, in half the memory. */
public final class IntColumn {
    private final LongColumn pairs;
    private int size;

    public IntColumn(Scratch scratch) {
        pairs = new LongColumn(scratch);
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return (int) (pairs.get(index >>> 1) >> shift(index));
    }

    public void set(int index, int value) {
        long other = pairs.get(index >>> 1) & ~(0xFFFFFFFFL << shift(index));
        pairs.set(index >>> 1, other | Integer.toUnsignedLong(value) << shift(index));
        size = Math.max(size, index + 1);
    }

    public void add(int value) {
        set(size, value);
    }

    /** Adds to the value at this place, and returns the sum. */
    public int change(int index, int difference) {
        int sum = get(index) + difference;
        set(index, sum);
        return sum;
    }

    public void forEach(IntConsumer action) {
        for (int index = 0; index < size; index++) {
            action.accept(get(index));
        }
    }

    public void clear() {
        pairs.clear();
        size = 0;
    }

    private static int shift(int index) {
        return (index & 1) * Integer.SIZE;
    }
}
