package dev.grazer.entity;

import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Converts a value to a datatype. The result is empty if the value does not fit. */
public final class Conversions {
    private Conversions() {}

    /**
     * The value as a property of this datatype holds it. Null fits every datatype, a single value becomes a list of one
     * under a list datatype, and a list fits no other. Text under DATETIME is not checked.
     */
    public static Optional<Value> toDatatype(Value value, Datatype datatype) {
        if (value.isNull() || !datatype.isList()) {
            return toElement(value, datatype);
        }
        List<Value> items = new ArrayList<>();
        for (Value item : ListValues.items(value)) {
            Optional<Value> converted = toElement(item, datatype);
            if (converted.isEmpty()) {
                return converted;
            }
            items.add(converted.get());
        }
        return Optional.of(new ListValue(items));
    }

    /** The value as one item under this datatype, whether or not that is a list. */
    public static Optional<Value> toElement(Value value, Datatype datatype) {
        if (value.isNull()) {
            return Optional.of(value);
        }
        Optional<? extends Value> converted = switch (datatype.element()) {
            case "TEXT" -> toText(value);
            case "INTEGER" -> toInteger(value);
            case "DOUBLE" -> toDouble(value);
            case "BOOLEAN" -> toBoolean(value);
            case "DATETIME" -> isTextOrTime(value) ? toText(value) : Optional.empty();
            default -> toReference(value);
        };
        return Optional.ofNullable(converted.orElse(null));
    }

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

    private static boolean isTextOrTime(Value value) {
        return value instanceof TextValue || value instanceof DateValue || value instanceof DateTimeValue;
    }

    private static Optional<Value> toText(Value value) {
        if (value instanceof ListValue || value instanceof MappingValue || value instanceof Reference) {
            return Optional.empty();
        }
        if (value instanceof TextValue) {
            return Optional.of(value);
        }
        return Optional.of(Value.of(value instanceof DateTimeValue time ? time.iso() : value.text()));
    }

    /** An entity, an id, the text of an id, or a name. */
    private static Optional<? extends Value> toReference(Value value) {
        Optional<IntegerValue> id = toInteger(value);
        if (id.isPresent()) {
            return id;
        }
        return value instanceof Reference || value instanceof TextValue ? Optional.of(value) : Optional.empty();
    }
}
