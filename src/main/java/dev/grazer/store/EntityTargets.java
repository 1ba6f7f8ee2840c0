package dev.grazer.store;

import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;

/** The ids that a stored entity points to. */
public final class EntityTargets {
    private EntityTargets() {}

    /** None if the property is no reference. */
    public static List<Long> targetsOf(Property property) {
        return property.datatype() == null || !property.datatype().isReference() ? List.of() : ids(property.value());
    }

    /** Those of its values and of its parents. */
    public static List<Long> targetsOf(Entity entity) {
        List<Long> targets = new ArrayList<>();
        entity.properties().forEach(property -> targets.addAll(targetsOf(property)));
        entity.parents().stream().map(Parent::id).filter(Objects::nonNull).forEach(targets::add);
        if (entity.datatype() != null && entity.datatype().isReference()) {
            targets.addAll(ids(entity.value()));
        }
        return targets;
    }

    /** A copy whose values lead to other ids. */
    public static Entity replace(Entity entity, LongUnaryOperator ids) {
        Entity copy = entity.copy();
        copy.properties()
                .replaceAll(property -> targetsOf(property).isEmpty()
                        ? property
                        : property.withValue(ListValues.map(
                                property.value(),
                                item -> item instanceof IntegerValue id
                                        ? Value.of(ids.applyAsLong(id.longValue()))
                                        : item)));
        return copy;
    }

    private static List<Long> ids(Value value) {
        return ListValues.items(value).stream()
                .flatMap(item -> item instanceof IntegerValue id ? Stream.of(id.longValue()) : Stream.empty())
                .toList();
    }
}
