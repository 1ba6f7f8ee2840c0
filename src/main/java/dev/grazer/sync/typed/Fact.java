package dev.grazer.sync.typed;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Origin;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of a property, with a typed value.
 *
 * @param value A reference is a {@code RecordKey}, a {@link NameReference} or a stored id. Once it is resolved, it is a
 *     stored id or a new {@link Merged} entity.
 * @param origins one for the whole value, or one for each item of a list
 */
public record Fact(
        Definition definition, Value value, @Nullable String unit, List<Origin> origins) {
    public Fact withValue(Value value) {
        return new Fact(definition, value, unit, origins);
    }

    /** What this shares with the values that count as equal to it. */
    public Value key() {
        return ValueKeys.of(definition.datatype(), value);
    }

    /** Whether the other has the very same value, and the same unit or none. */
    public boolean saysAllOf(Fact other) {
        return value.equals(other.value) && (other.unit == null || other.unit.equals(unit));
    }

    /** The items of a list, or else the value. */
    public List<Value> items() {
        return value instanceof ListValue list ? list.items() : List.of(value);
    }

    /** The items if they are references, which may be null; otherwise none. */
    public List<Value> references() {
        return definition.isReference() ? items() : List.of();
    }

    /** Replaces each item that is not null. A fault in one is put down to this property and to the item's file. */
    public Fact mapItems(UnaryOperator<Value> change) {
        if (!(value instanceof ListValue list)) {
            return withValue(mapItem(value, 0, change));
        }
        List<Value> changed = new ArrayList<>(list.items().size());
        for (Value item : list.items()) {
            changed.add(mapItem(item, changed.size(), change));
        }
        return withValue(new ListValue(changed));
    }

    /** The file that gave the item. */
    public String file(int item) {
        return origins.get(item < origins.size() ? item : 0).file();
    }

    private Value mapItem(Value item, int index, UnaryOperator<Value> change) {
        try {
            return item.isNull() ? item : change.apply(item);
        } catch (InputException fault) {
            SourceLocation where = SourceLocation.of(file(index));
            String problem = "property " + quote(definition.name()) + ": " + fault.problem();
            throw fault instanceof Disagreement
                    ? new Disagreement(where, problem)
                    : new InputException(where, problem, fault);
        }
    }
}
