package dev.grazer.convert;

import dev.grazer.entity.Origin;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property of a {@link RecordDraft}. */
public final class PropertyDraft {
    /** A list that is being appended to, which must not be copied for each item. */
    private record GrowingList(List<Value> items, List<Origin> origins) {}

    private final String name;
    private Value value;
    private @Nullable String unit;
    private Origin origin;
    private @Nullable GrowingList list;

    PropertyDraft(String name, Value value, @Nullable String unit, Origin origin) {
        this.name = name;
        this.value = value;
        this.unit = unit;
        this.origin = origin;
    }

    public String name() {
        return name;
    }

    public Value value() {
        return list == null ? value : new ListValue(list.items());
    }

    public @Nullable String unit() {
        return unit;
    }

    /** One for the whole value, or one for each item of a list that was appended to. */
    public List<Origin> origins() {
        return list == null ? List.of(origin) : List.copyOf(list.origins());
    }

    void replace(Value newValue, @Nullable String newUnit, Origin source) {
        value = newValue;
        origin = source;
        list = null;
        if (newUnit != null) {
            unit = newUnit;
        }
    }

    void append(Value item, @Nullable String itemUnit, Origin source) {
        if (list == null) {
            List<Value> earlier =
                    value instanceof ListValue items ? items.items() : value.isNull() ? List.of() : List.of(value);
            list = new GrowingList(
                    new ArrayList<>(earlier), new ArrayList<>(Collections.nCopies(earlier.size(), origin)));
        }
        list.items().add(item);
        list.origins().add(source);
        if (unit == null) {
            unit = itemUnit;
        }
    }
}
