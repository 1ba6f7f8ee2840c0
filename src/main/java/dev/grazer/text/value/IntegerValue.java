package dev.grazer.text.value;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An integer of any size. Those that fit a {@code long}, which are nearly all, need no {@link BigInteger}. */
public final class IntegerValue implements Value {
    private final long small;
    private final @Nullable BigInteger big;

    private IntegerValue(long small, @Nullable BigInteger big) {
        this.small = small;
        this.big = big;
    }

    public static IntegerValue of(long value) {
        return new IntegerValue(value, null);
    }

    public static IntegerValue of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? of(value.longValue()) : new IntegerValue(0, value);
    }

    public boolean fitsLong() {
        return big == null;
    }

    /** The value; an {@link ArithmeticException} unless it {@link #fitsLong}. */
    public long longValue() {
        return big == null ? small : big.longValueExact();
    }

    public BigInteger bigValue() {
        return big == null ? BigInteger.valueOf(small) : big;
    }

    /** The nearest double, or an infinity. */
    public double doubleValue() {
        return big == null ? (double) small : big.doubleValue();
    }

    @Override
    public String text() {
        return big == null ? Long.toString(small) : big.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntegerValue that && small == that.small && Objects.equals(big, that.big);
    }

    @Override
    public int hashCode() {
        return big == null ? Long.hashCode(small) : big.hashCode();
    }

    @Override
    public String toString() {
        return "IntegerValue[" + text() + "]";
    }
}
