package dev.grazer.text.schema;

import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Numbers as both validators need them. Equal numbers get the same class, so that 3.0 is an integer. NaN and the
 * infinities, which neither takes, become fractions beyond the range of floats.
 */
final class SchemaNumbers {
    private static final BigDecimal BEYOND_FLOATS = BigDecimal.TEN.pow(400);
    private static final BigDecimal INFINITY = BEYOND_FLOATS.add(new BigDecimal("0.3"));
    private static final BigDecimal NOT_A_NUMBER = BEYOND_FLOATS.add(new BigDecimal("0.7"));

    private SchemaNumbers() {}

    /** Empty if the value is no number. */
    static Optional<Number> of(Value value) {
        if (value instanceof IntegerValue integer) {
            return Optional.of(smallest(integer.bigValue()));
        }
        return value instanceof FloatValue number ? Optional.of(ofFloat(number)) : Optional.empty();
    }

    private static Number ofFloat(FloatValue number) {
        if (Double.isNaN(number.value())) {
            return NOT_A_NUMBER;
        }
        if (Double.isInfinite(number.value())) {
            return number.value() > 0 ? INFINITY : INFINITY.negate();
        }
        BigDecimal decimal = new BigDecimal(number.text());
        return number.value() % 1 == 0 ? smallest(decimal.toBigInteger()) : decimal;
    }

    private static Number smallest(BigInteger integer) {
        if (integer.bitLength() < Integer.SIZE) {
            return integer.intValue();
        }
        return integer.bitLength() < Long.SIZE ? integer.longValue() : integer;
    }
}
