package dev.grazer.cql.table;

import dev.grazer.cql.OwnColumn;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.text.value.Value;
import java.util.List;

/** One column of the table of a query's result. */
public interface ResultColumn {
    String title();

    Cell cell(Entity entity);

    /** An attribute of the entity itself. */
    record Own(String title, OwnColumn attribute) implements ResultColumn {
        Own(OwnColumn attribute) {
            this(attribute.word(), attribute);
        }

        @Override
        public Cell cell(Entity entity) {
            Value value = attribute.of(entity);
            return new Cell(
                    value.isNull() ? List.of() : List.of(Property.named(title).withValue(value)));
        }
    }

    record OfRole(String title) implements ResultColumn {
        @Override
        public Cell cell(Entity entity) {
            return new Cell(List.of(
                    Property.named(title).withValue(Value.of(entity.role().label()))));
        }
    }

    /** The properties that have exactly this name. */
    record OfProperty(String title) implements ResultColumn {
        @Override
        public Cell cell(Entity entity) {
            return new Cell(entity.properties().stream()
                    .filter(property -> title.equals(property.name()))
                    .toList());
        }
    }
}
