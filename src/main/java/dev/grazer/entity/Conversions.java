package dev.grazer.entity;

import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.math.BigDecimal;
import java.util.Optional;

/** Converts a single value to a basic datatype. The result is empty if the value does not fit. */
public final class Conversions {
    private Conversions() {}

    /** An integer, a whole float, or the text of an integer. */
    public static Optional<IntegerValue> toInteger(Value value) {
        if (value instanceof IntegerValue integer) {
            return Optional.of(integer);
        }
        if (value instanceof FloatValue number && number.value() % 1 == 0) {
            return Optional.of(IntegerValue.of(new BigDecimal(number.value()).toBigIntegerExact()));
        }
        return value instanceof TextValue ? Numbers.parseInteger(value.text()) : Optional.empty();
    }

    /** A number, a boolean, or the text of a number. */
    public static Optional<FloatValue> toDouble(Value value) {
        if (value instanceof FloatValue number) {
            return Optional.of(number);
        }
        if (value instanceof IntegerValue integer) {
            return Optional.of(Value.of(integer.doubleValue())).filter(number -> Double.isFinite(number.value()));
        }
        if (value instanceof BooleanValue truth) {
            return Optional.of(Value.of(truth.value() ? 1.0 : 0.0));
        }
        return value instanceof TextValue ? Numbers.parseFloat(value.text()) : Optional.empty();
    }

    /** A boolean, or the text true or false in any letter case. */
    public static Optional<BooleanValue> toBoolean(Value value) {
        if (value instanceof BooleanValue || value instanceof TextValue) {
            for (BooleanValue truth : BooleanValue.values()) {
                if (truth.text().equalsIgnoreCase(value.text())) {
                    return Optional.of(truth);
                }
            }
        }
        return Optional.empty();
    }
}
