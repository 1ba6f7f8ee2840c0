package dev.grazer.transform;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.math.BigDecimal;
import java.util.Locale;

/** The functions that change a value's type. */
final class Casts {
    private Casts() {}

    static IntegerValue toInteger(Value input) {
        if (input instanceof TextValue) {
            return Numbers.parseInteger(input.text())
                    .orElseThrow(() -> cannotCast(input, "an integer" + adviceOnInteger(input.text())));
        }
        if (input instanceof IntegerValue integer) {
            return integer;
        }
        if (input instanceof FloatValue number && Double.isFinite(number.value())) {
            return IntegerValue.of(new BigDecimal(number.value()).toBigInteger());
        }
        if (input instanceof BooleanValue truth) {
            return Value.of(truth.value() ? 1 : 0);
        }
        throw cannotCast(input, "an integer");
    }

    static Value toFloat(Value input) {
        if (input instanceof TextValue) {
            return Numbers.parseFloat(input.text())
                    .orElseThrow(() -> cannotCast(input, "a float" + adviceOnFloat(input.text())));
        }
        if (input instanceof FloatValue) {
            return input;
        }
        if (input instanceof IntegerValue integer && Double.isFinite(integer.doubleValue())) {
            return Value.of(integer.doubleValue());
        }
        if (input instanceof BooleanValue truth) {
            return Value.of(truth.value() ? 1.0 : 0.0);
        }
        throw cannotCast(input, "a float");
    }

    static Value toBoolean(Value input) {
        return switch (input.text().toLowerCase(Locale.ROOT)) {
            case "true" -> BooleanValue.TRUE;
            case "false" -> BooleanValue.FALSE;
            default -> throw cannotCast(input, "a boolean; only true and false can");
        };
    }

    static Value forceToBoolean(Value input) {
        boolean nothing = input.isNull()
                || input == BooleanValue.FALSE
                || (input instanceof IntegerValue integer && integer.doubleValue() == 0)
                || (input instanceof FloatValue number && number.value() == 0)
                || (input instanceof TextValue && input.text().isEmpty())
                || (input instanceof ListValue list && list.items().isEmpty())
                || (input instanceof MappingValue mapping && mapping.size() == 0);
        return Value.of(!nothing);
    }

    private static String adviceOnInteger(String text) {
        return Numbers.isDecimal(text) ? "; to cut off a fraction, use cast_to_float first" : "";
    }

    private static String adviceOnFloat(String text) {
        return Numbers.isDecimal(text.replace(',', '.')) ? "; replace a decimal comma with a point first" : "";
    }

    private static InputException cannotCast(Value input, String target) {
        String shown = input.isNull() ? "a missing value (None)" : Messages.quote(input.text());
        return new InputException(shown + " cannot be cast to " + target);
    }
}
