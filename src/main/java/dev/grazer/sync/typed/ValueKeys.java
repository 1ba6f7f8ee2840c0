package dev.grazer.sync.typed;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.DateTimes;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.List;

/**
 * The form in which typed values are compared, scanned or stored. A list of one equals its item, an empty list equals
 * null, and a time equals any other spelling of its instant.
 */
public final class ValueKeys {
    /** The key of null. It differs from that of a list whose one item is null. */
    public static final Value NO_VALUE = ListValue.of();

    private ValueKeys() {}

    public static Value of(Datatype datatype, Value value) {
        if (!(value instanceof ListValue list)) {
            return value.isNull() ? NO_VALUE : ofItem(datatype, value);
        }
        return join(list.items().stream().map(item -> ofItem(datatype, item)).toList());
    }

    /** The key of a list of these keys. */
    public static Value join(List<Value> elements) {
        return elements.size() == 1 ? elements.get(0) : new ListValue(elements);
    }

    /** What {@link #join} makes the key of. There is at least one element. */
    public static List<Value> elements(Value key) {
        return key instanceof ListValue list && !list.items().isEmpty() ? list.items() : List.of(key);
    }

    private static Value ofItem(Datatype datatype, Value item) {
        if (item instanceof FloatValue number && number.value() == 0) {
            // Stores do not keep the sign of zero.
            return Value.of(0.0);
        }
        if (datatype.element().equals(Datatype.DATETIME.element())) {
            return DateTimes.of(item).<Value>map(time -> Value.of(time.key())).orElse(item);
        }
        return item;
    }
}
