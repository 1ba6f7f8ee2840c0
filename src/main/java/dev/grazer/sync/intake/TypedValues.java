package dev.grazer.sync.intake;

import dev.grazer.entity.Conversions;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.DateTimes;
import dev.grazer.scan.RecordKey;
import dev.grazer.sync.typed.NameReference;
import dev.grazer.sync.typed.ShownValues;
import dev.grazer.text.InputException;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.value.Whitespace;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Converts one scanned value, which is not null, to a datatype. */
public final class TypedValues {
    private static final Pattern ID = Pattern.compile("[0-9]+");

    private TypedValues() {}

    /** The typed value, or a fault without a place if it does not fit. */
    public static Value convert(Value value, Datatype datatype) {
        Optional<? extends Value> typed = switch (datatype.element()) {
            case "TEXT" -> toText(value);
            case "INTEGER" -> Conversions.toInteger(value).filter(IntegerValue::fitsLong);
            case "DOUBLE" -> Conversions.toDouble(value);
            case "BOOLEAN" -> Conversions.toBoolean(value);
            case "DATETIME" -> DateTimes.of(value).map(time -> Value.of(time.iso()));
            default -> toReference(value, datatype.asSingle());
        };
        return typed.orElseThrow(() -> new InputException(describe(value) + " does not fit the datatype "
                + datatype.element() + ", which takes " + takes(datatype)));
    }

    private static Optional<TextValue> toText(Value value) {
        if (value instanceof TextValue text) {
            String stripped = Whitespace.strip(text.text());
            return Optional.of(stripped.length() == text.text().length() ? text : Value.of(stripped));
        }
        if (value instanceof FloatValue number && number.value() % 1 == 0) {
            return Optional.of(
                    Value.of(new BigDecimal(number.text()).toBigInteger().toString()));
        }
        if (value instanceof BooleanValue truth) {
            return Optional.of(Value.of(truth.value() ? "1" : "0"));
        }
        if (value instanceof DateTimeValue time) {
            return Optional.of(Value.of(time.iso()));
        }
        boolean isPlain = value instanceof IntegerValue || value instanceof FloatValue || value instanceof DateValue;
        return isPlain ? Optional.of(Value.of(value.text())) : Optional.empty();
    }

    private static Optional<? extends Value> toReference(Value value, Datatype type) {
        if (value instanceof TextValue) {
            String text = Whitespace.strip(value.text());
            return ID.matcher(text).matches()
                    ? Conversions.toInteger(value).filter(IntegerValue::fitsLong)
                    : Optional.of(new NameReference(text, type));
        }
        boolean fits = value instanceof RecordKey || (value instanceof IntegerValue id && id.fitsLong());
        return fits ? Optional.of(value) : Optional.empty();
    }

    private static String describe(Value value) {
        String shown = ShownValues.value(value, item -> item instanceof Reference ? "a record" : item.text());
        return value instanceof ListValue ? "the inner list " + shown : shown;
    }

    private static String takes(Datatype datatype) {
        return switch (datatype.element()) {
            case "TEXT" -> "text, a number or a date";
            case "INTEGER" -> "a whole number of up to 64 bits";
            case "DOUBLE" -> "a number such as 1.5 or 2e-3";
            case "BOOLEAN" -> "true or false";
            case "DATETIME" -> "a date or time such as 2031-04-09 or 2031-04-09T14:05:30";
            default -> "a record, its name or its id";
        };
    }
}
