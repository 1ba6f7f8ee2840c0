package dev.grazer.cql.table;

import static java.util.stream.Collectors.joining;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.entity.VersionReference;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.Optional;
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
    public record Item(Value value, @Nullable String unit, boolean isReference, boolean isTime) {
        public Item(Value value, @Nullable String unit, boolean isReference) {
            this(value, unit, isReference, false);
        }

        /** The id of the entity that it refers to. */
        public Optional<Long> target() {
            if (value instanceof VersionReference pinned) {
                return Optional.of(pinned.id());
            }
            return isReference && value instanceof IntegerValue id && id.fitsLong()
                    ? Optional.of(id.longValue())
                    : Optional.empty();
        }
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
                        .map(value -> new Item(value, property.unit(), isReference(property), isTime(property))))
                .toList();
    }

    public String text() {
        return join(Item::text);
    }

    /** The values as CSV has them. In a column with lists, each value that could be mistaken is in quotes. */
    String bareText(boolean amongLists) {
        return join(item -> amongLists && !item.value().isNull() ? asListItem(item.bareText()) : item.bareText());
    }

    /** The unit of all values, or else that of each. */
    String units(boolean amongLists) {
        List<String> units = items().stream()
                .map(Item::unit)
                .map(unit -> unit == null ? "" : amongLists ? asListItem(unit) : unit)
                .toList();
        return units.stream().distinct().count() == 1 ? units.get(0) : String.join(", ", units);
    }

    /** Whether it has a list, or a property several times. */
    boolean isList() {
        return properties.size() > 1 || properties.stream().anyMatch(property -> property.value() instanceof ListValue);
    }

    private static String asListItem(String text) {
        boolean isPlain =
                !text.isEmpty() && text.equals(text.strip()) && text.chars().noneMatch(c -> ",\"\r\n".indexOf(c) >= 0);
        return isPlain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    private static boolean isTime(Property property) {
        return property.datatype() != null && property.datatype().asSingle().equals(Datatype.DATETIME);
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
