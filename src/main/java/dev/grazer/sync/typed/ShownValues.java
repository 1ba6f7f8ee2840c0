package dev.grazer.sync.typed;

import static dev.grazer.text.Messages.quote;

import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How messages show values. */
public final class ShownValues {
    private static final int LONGEST_LIST = 12;

    private ShownValues() {}

    public static String value(Value value) {
        return value(value, Value::text);
    }

    /** The value, with the caller's words for each integer and reference in it. */
    public static String value(Value value, Function<Value, String> references) {
        if (value instanceof ListValue list) {
            return "[" + list(list.items(), item -> value(item, references)) + "]";
        }
        if (value instanceof TextValue || value instanceof MappingValue) {
            return quote(value.text());
        }
        if (value instanceof IntegerValue || value instanceof Reference) {
            return references.apply(value);
        }
        return value.isNull() ? "null" : value.text();
    }

    /** The first few items, and how many more there are. */
    public static <T> String list(Collection<T> items, Function<T, String> show) {
        String first = items.stream().limit(LONGEST_LIST).map(show).collect(Collectors.joining(", "));
        return items.size() <= LONGEST_LIST ? first : first + " and " + (items.size() - LONGEST_LIST) + " more";
    }
}
