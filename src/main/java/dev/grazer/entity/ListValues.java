package dev.grazer.entity;

import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.function.UnaryOperator;

/** Treats a single value and a list alike. */
public final class ListValues {
    private ListValues() {}

    /** The items of a list, or the value alone. */
    public static List<Value> items(Value value) {
        return value instanceof ListValue list ? list.items() : List.of(value);
    }

    /** The list with each item changed, or the single value changed. */
    public static Value map(Value value, UnaryOperator<Value> change) {
        return value instanceof ListValue list
                ? new ListValue(list.items().stream().map(change).toList())
                : change.apply(value);
    }
}
