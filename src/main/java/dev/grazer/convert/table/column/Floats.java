package dev.grazer.convert.table.column;

import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.math.BigDecimal;

/** Turns integers into floats and back, where that loses nothing. */
public final class Floats {
    public static final long LARGEST_EXACT = 1L << 53;

    private Floats() {}

    /** An integer of at most 2^53 as a float; any other value as it is. */
    public static Value widen(Value value) {
        boolean exact = value instanceof IntegerValue integer
                && integer.fitsLong()
                && integer.longValue() >= -LARGEST_EXACT
                && integer.longValue() <= LARGEST_EXACT;
        return exact ? Value.of(((IntegerValue) value).doubleValue()) : value;
    }

    /** A sheet's float beyond 2^53 is whole, and so an integer unless it stands among floats. */
    static Value wholeAsInteger(Value cell) {
        return cell instanceof FloatValue number
                        && Math.abs(number.value()) > (double) LARGEST_EXACT
                        && Double.isFinite(number.value())
                ? IntegerValue.of(new BigDecimal(number.value()).toBigInteger())
                : cell;
    }
}
