package dev.grazer.text.value;

import java.util.List;
import java.util.stream.Collectors;

public record ListValue(List<Value> items) implements Value {
    public ListValue {
        items = items instanceof StreamedItems ? items : List.copyOf(items);
    }

    public static ListValue of(Value... items) {
        return new ListValue(List.of(items));
    }

    @Override
    public String text() {
        return items.stream().map(Value::repr).collect(Collectors.joining(", ", "[", "]"));
    }
}
