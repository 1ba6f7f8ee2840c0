package dev.grazer.cql.table;

import static java.util.stream.Collectors.joining;

import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one entity has in one column.
 *
 * @param properties an attribute stands here as a property without an id, and a reference as the id of its target
 */
public record Cell(List<Property> properties) {
    public Cell {
        properties = List.copyOf(properties);
    }

    /** One value of a cell, which has several for a list or a multi-property. */
    public record Item(Value value, @Nullable String unit, boolean isReference) {
        /** The value as a query would spell it, without quotes and unit. */
        public String bareText() {
            if (value instanceof BooleanValue truth) {
                return truth.value() ? "TRUE" : "FALSE";
            }
            return value.isNull() ? "" : value.text();
        }

        /** For people: {@code 1.5 g}, or {@code #115} for a reference. */
        public String text() {
            return value.isNull() ? "" : (isReference ? "#" : "") + bareText() + (unit == null ? "" : " " + unit);
        }
    }

    public List<Item> items() {
        return properties.stream()
                .filter(property -> !property.value().isNull())
                .flatMap(property -> ListValues.items(property.value()).stream()
                        .map(value -> new Item(value, property.unit(), isReference(property))))
                .toList();
    }

    public String text() {
        return join(Item::text);
    }

    String bareText() {
        return join(Item::bareText);
    }

    /** The unit of all values, or else that of each. */
    String units() {
        List<String> units = items().stream()
                .map(item -> Objects.requireNonNullElse(item.unit(), ""))
                .toList();
        return units.stream().distinct().count() == 1 ? units.get(0) : String.join(", ", units);
    }

    boolean hasUnits() {
        return properties.stream().anyMatch(Cell::hasUnit);
    }

    static boolean hasUnit(Property property) {
        return property.unit() != null && !property.value().isNull();
    }

    /** Whether a spreadsheet reads the {@link #bareText} as one number. */
    boolean isNumber() {
        List<Item> items = items();
        return items.size() == 1
                && (items.get(0).value() instanceof IntegerValue
                        || (items.get(0).value() instanceof FloatValue number && Double.isFinite(number.value())));
    }

    private String join(Function<Item, String> text) {
        return items().stream().map(text).collect(joining(", "));
    }

    private static boolean isReference(Property property) {
        return property.datatype() != null && property.datatype().isReference();
    }
}
