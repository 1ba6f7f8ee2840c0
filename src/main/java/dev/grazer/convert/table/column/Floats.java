package dev.grazer.convert.table.column;

import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;

/** Turns integers into floats where that loses nothing. */
public final class Floats {
    private static final long LARGEST_EXACT = 1L << 53;

    private Floats() {}

    /** An integer of at most 2^53 as a float; any other value as it is. */
    public static Value widen(Value value) {
        boolean exact = value instanceof IntegerValue integer
                && integer.fitsLong()
                && integer.longValue() >= -LARGEST_EXACT
                && integer.longValue() <= LARGEST_EXACT;
        return exact ? Value.of(((IntegerValue) value).doubleValue()) : value;
    }
}
