package dev.grazer.wire;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import dev.grazer.entity.Conversions;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.DateTimes;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.VersionReference;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** How LinkAhead spells values. */
public final class WireValues {
    private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]+");
    private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "+Infinity", "-Infinity");

    private WireValues() {}

    /**
     * Gives the texts of a request their datatype; empty if one does not fit, or for a list under a datatype that is no
     * list. A DATETIME is ISO text with a {@code T}. A reference is an integer, a {@link VersionReference}, or a name.
     */
    public static Optional<Value> parse(Value texts, Datatype datatype) {
        if (texts.isNull() || !datatype.isList()) {
            return parseItem(texts, datatype);
        }
        List<Value> items = new ArrayList<>();
        for (Value text : ListValues.items(texts)) {
            Optional<Value> item = parseItem(text, datatype);
            if (item.isEmpty()) {
                return item;
            }
            items.add(item.get());
        }
        return Optional.of(new ListValue(items));
    }

    private static Optional<Value> parseItem(Value item, Datatype datatype) {
        if (!(item instanceof TextValue)) {
            return item instanceof ListValue ? Optional.empty() : Optional.of(item);
        }
        String text = item.text();
        Optional<? extends Value> parsed = switch (datatype.element()) {
            case "TEXT" -> Optional.of(item);
            case "INTEGER" -> integer(text);
            case "DOUBLE" ->
                Numbers.isDecimal(text) || NOT_FINITE.contains(text)
                        ? Optional.of(Value.of(NumberInput.parseDouble(text, true)))
                        : Optional.empty();
            case "BOOLEAN" -> Conversions.toBoolean(item);
            case "DATETIME" -> DateTimes.parse(text).map(time -> Value.of(time.iso()));
            default -> integer(text).or(() -> VersionReference.parse(text)).or(() -> Optional.of(item));
        };
        return parsed.map(Value.class::cast);
    }

    private static Optional<Value> integer(String text) {
        return INTEGER.matcher(text).matches() ? Optional.of(Numbers.parseDigits(text, 10)) : Optional.empty();
    }

    /** A single value that is not null, as a request or a query spells it. An entity is its id, or else its name. */
    public static String text(Value value) {
        if (value instanceof FloatValue number && !Double.isFinite(number.value())) {
            return asJavaPrints(number);
        }
        if (value instanceof BooleanValue truth) {
            return truth.name();
        }
        if (value instanceof Entity target && target.id() != null) {
            return target.id().toString();
        }
        return value instanceof DateTimeValue time ? time.iso() : value.text();
    }

    static String asJavaPrints(FloatValue number) {
        return NumberOutput.toString(number.value(), true);
    }
}
