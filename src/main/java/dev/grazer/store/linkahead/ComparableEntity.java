package dev.grazer.store.linkahead;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.Names;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entity in the form in which a sent and a stored one are compared.
 *
 * @param content equal if the entities are equal but for the targets of their references
 * @param targets the ids of those, in a fixed order; 0 for one that is given by name
 */
record ComparableEntity(long id, List<String> content, List<Long> targets) {
    static ComparableEntity of(Entity entity, Values values) {
        List<String> content = new ArrayList<>(List.of(entity.role().label(), text(entity.name())));
        List<Long> targets = new ArrayList<>();
        ComparableEntity shape = new ComparableEntity(Objects.requireNonNull(entity.id()), content, targets);
        if (entity.role() == Role.FILE) {
            content.add(FileSearch.absolute(text(entity.path())));
        }
        if (!ServerLookups.isDefinition(entity)) {
            content.add(text(entity.description()));
            entity.parents().stream()
                    .map(parent -> Names.fold(text(parent.name())))
                    .sorted()
                    .forEach(content::add);
            inFixedOrder(entity).forEach(property -> shape.add(property, values));
        }
        return shape;
    }

    private static Stream<Property> inFixedOrder(Entity entity) {
        return entity.properties().stream().sorted(Comparator.comparing(property -> Names.fold(text(property.name()))));
    }

    private void add(Property property, Values values) {
        content.add("\0" + Names.fold(text(property.name())));
        Datatype datatype = Objects.requireNonNullElse(property.datatype(), Datatype.TEXT);
        for (Value item : property.value().isNull() ? List.<Value>of() : ListValues.items(property.value())) {
            if (datatype.isReference() && !item.isNull()) {
                content.add("");
                targets.add(Objects.requireNonNullElse(Values.idOf(item), 0L));
            } else {
                content.add(values.key(item, datatype));
            }
        }
    }

    private static String text(@Nullable String text) {
        return text == null ? "" : text.strip();
    }
}
