package dev.grazer.cql.table;

import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.Selector;
import dev.grazer.cql.Subtypes;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.text.Names;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of a {@code SELECT}.
 *
 * @param own the attribute that it names; an entity that lacks it shows its property of that name instead
 * @param beyond the column to read of the entities that the properties refer to
 */
record SelectedColumn(
        String title,
        @Nullable ResultColumn own,
        Set<Long> propertyIds,
        String name,
        @Nullable ResultColumn beyond) implements ResultColumn {
    static ResultColumn of(Selector selector, Subtypes subtypes) {
        String first = selector.first();
        ResultColumn own = selector.followsReference()
                ? null
                : OwnColumn.named(first).map(ResultColumn.Own::new).orElse(null);
        ResultColumn beyond = selector.followsReference() ? of(selector.rest(), subtypes) : null;
        return new SelectedColumn(selector.title(), own, subtypes.of(first), Names.fold(first), beyond);
    }

    @Override
    public Cell cell(Entity entity) {
        Cell attribute = own == null ? null : own.cell(entity);
        if (attribute != null && !attribute.properties().isEmpty()) {
            return attribute;
        }
        return new Cell(entity.properties().stream()
                .filter(this::selects)
                .flatMap(this::read)
                .toList());
    }

    private boolean selects(Property property) {
        return (property.id() != null && propertyIds.contains(property.id()))
                || (property.name() != null && Names.fold(property.name()).equals(name));
    }

    private Stream<Property> read(Property property) {
        ResultColumn next = beyond;
        if (next == null) {
            return Stream.of(property.withValue(ListValues.map(property.value(), SelectedColumn::byId)));
        }
        return ListValues.items(property.value()).stream()
                .map(item -> item instanceof Entity target ? next.cell(target).properties() : List.<Property>of())
                .flatMap(List::stream)
                .map(found -> found.withName(title));
    }

    /** Another column may have followed this reference. */
    private static Value byId(Value item) {
        return item instanceof Entity target ? OwnColumn.ID.of(target) : item;
    }
}
