package dev.grazer.store.browse;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.Quantity;
import dev.grazer.cql.Subtypes;
import dev.grazer.cql.table.Cell;
import dev.grazer.cql.table.ResultColumn;
import dev.grazer.entity.DateTimes;
import dev.grazer.entity.Entity;
import dev.grazer.store.StopSignal;
import dev.grazer.store.Store;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts entities by any column, from their values. Numbers come before times, texts and truth values, and a reference
 * counts as the label of its target. Of a list, the item that comes first counts. Equal ones are in the order of their
 * ids, in the same direction.
 */
public final class ColumnSort {
    private static final int BATCH = 1000;

    private final Store store;
    private final SortOrder order;
    private final List<Entity> definitions;
    private final Subtypes subtypes;
    private final List<String> steps;
    private final Comparator<Key> direction;

    private record Key(int kind, double number, String text, long id) {
        static final Comparator<Key> ASCENDING = Comparator.comparingInt(Key::kind)
                .thenComparingDouble(Key::number)
                .thenComparing(Key::text, Names.BY_CODE_POINT)
                .thenComparingLong(Key::id);
    }

    /** A value that the entity with this id has in the column. */
    private record Owned(long id, Cell.Item item) {}

    public ColumnSort(Store store, SortOrder order) {
        this.store = store;
        this.order = order;
        this.definitions = store.definitions();
        this.subtypes = new Subtypes(definitions);
        this.steps = subtypes.of(order.column()).isEmpty()
                ? List.of(order.column().split("\\.", -1))
                : List.of(order.column());
        this.direction = order.descending() ? Key.ASCENDING.reversed() : Key.ASCENDING;
    }

    public boolean isByLabel() {
        return order.column().equalsIgnoreCase(SortOrder.LABEL)
                && subtypes.of(order.column()).isEmpty();
    }

    /** The id of the one definition whose values are the column, if there is such a one. */
    public Optional<Long> soleProperty() {
        Set<Long> ids = subtypes.of(order.column());
        boolean isOwn = OwnColumn.named(order.column())
                .filter(own -> own != OwnColumn.NAME)
                .isPresent();
        return ids.size() == 1 && !isOwn ? ids.stream().findFirst() : Optional.empty();
    }

    /** Takes the ids of stored entities in ascending order. It reads them in batches, and keeps one value of each. */
    public List<Long> sort(List<Long> ids) {
        List<Key> keys = new ArrayList<>();
        List<Long> without = new ArrayList<>();
        for (int from = 0; from < ids.size(); from += BATCH) {
            StopSignal.check();
            List<Long> batch = ids.subList(from, Math.min(from + BATCH, ids.size()));
            Map<Long, Key> found = keysOf(batch);
            keys.addAll(found.values());
            batch.stream().filter(id -> !found.containsKey(id)).forEach(without::add);
        }
        if (keys.isEmpty()) {
            steps.forEach(this::requireKnown);
        }
        return Stream.concat(keys.stream().sorted(direction).map(Key::id), without.stream())
                .toList();
    }

    private Map<Long, Key> keysOf(List<Long> ids) {
        List<Owned> values = ids.stream()
                .map(id -> new Owned(id, new Cell.Item(Value.of(id.longValue()), null, true)))
                .toList();
        for (String step : steps) {
            values = follow(values, step);
        }
        Map<Long, String> labels = new EntityLabels(store).ofIds(targetsOf(values));
        Map<Long, Key> keys = new HashMap<>();
        for (Owned value : values) {
            key(value, labels).ifPresent(key -> keys.merge(value.id(), key, BinaryOperator.minBy(direction)));
        }
        return keys;
    }

    /** What the targets of these references have in a column. */
    private List<Owned> follow(List<Owned> references, String step) {
        Set<Long> properties = subtypes.of(step);
        if (properties.isEmpty() && Names.fold(step).equals(SortOrder.LABEL)) {
            return references;
        }
        Map<Long, Cell> cells = store.retrieve(targetsOf(references)).stream()
                .collect(toMap(Entity::id, target -> cell(target, step, properties)));
        return references.stream()
                .flatMap(reference -> reference.item().target().map(cells::get).stream()
                        .flatMap(cell -> cell.items().stream())
                        .map(item -> new Owned(reference.id(), item)))
                .toList();
    }

    private static Cell cell(Entity entity, String step, Set<Long> properties) {
        Optional<ResultColumn> own = ownColumn(step, properties);
        Cell attribute = own.map(column -> column.cell(entity)).orElse(new Cell(List.of()));
        return !attribute.properties().isEmpty()
                ? attribute
                : new Cell(entity.properties().stream()
                        .filter(property ->
                                properties.contains(property.id()) || step.equalsIgnoreCase(property.name()))
                        .toList());
    }

    /** The table of a {@code FIND} has the columns type and role, which a property of that name hides. */
    private static Optional<ResultColumn> ownColumn(String step, Set<Long> properties) {
        if (properties.isEmpty() && step.equalsIgnoreCase("role")) {
            return Optional.of(new ResultColumn.OfRole(step));
        }
        return OwnColumn.named(properties.isEmpty() && step.equalsIgnoreCase("type") ? "parent" : step)
                .map(attribute -> new ResultColumn.Own(step, attribute));
    }

    private static Set<Long> targetsOf(List<Owned> values) {
        return values.stream().flatMap(value -> value.item().target().stream()).collect(toSet());
    }

    private static Optional<Key> key(Owned owned, Map<Long, String> labels) {
        Cell.Item item = owned.item();
        Value value = item.value();
        long id = owned.id();
        if (item.isReference()) {
            return item.target().map(labels::get).map(label -> new Key(2, 0, Names.fold(label), id));
        }
        if (value instanceof IntegerValue || value instanceof FloatValue) {
            double number = value instanceof FloatValue real ? real.value() : ((IntegerValue) value).doubleValue();
            return Double.isNaN(number)
                    ? Optional.empty()
                    : Optional.of(new Key(0, converted(number, item.unit()), "", id));
        }
        if (value instanceof BooleanValue) {
            return Optional.of(new Key(3, 0, value.text(), id));
        }
        Optional<Instant> time = item.isTime() ? DateTimes.of(value).map(DateTimes.DateTime::start) : Optional.empty();
        return time.map(start -> new Key(1, (double) start.getEpochSecond() + start.getNano() / 1e9, "", id))
                .or(() -> value.isNull() ? Optional.empty() : Optional.of(new Key(2, 0, Names.fold(value.text()), id)));
    }

    /** Adding 0 makes -0.0 equal to 0.0. */
    private static double converted(double number, @Nullable String unit) {
        return (unit == null
                        ? number
                        : Quantity.of(number, unit).inBaseUnit().number().doubleValue())
                + 0.0;
    }

    private void requireKnown(String step) {
        if (subtypes.of(step).isEmpty()
                && ownColumn(step, Set.of()).isEmpty()
                && !step.equalsIgnoreCase(SortOrder.LABEL)) {
            throw new InputException("there is no column " + Messages.quote(step) + " to sort by"
                    + Messages.didYouMean(
                            step, definitions.stream().map(Entity::text).toList()));
        }
    }
}
