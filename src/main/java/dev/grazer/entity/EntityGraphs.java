package dev.grazer.entity;

import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks entities that hold each other as values. Cycles and chains of any length are safe. */
public final class EntityGraphs {
    private EntityGraphs() {}

    /** Gives the new id for an old one. Null stands for no id. */
    @FunctionalInterface
    public interface IdMapping {
        @Nullable
        Long apply(@Nullable Long id);
    }

    /**
     * Appends to {@code flat} each entity that the properties of the given ones lead to, unless that object is there
     * already. The order is depth first. A given entity is appended only if something refers to it, and parents are not
     * followed.
     */
    public static void createFlatList(Collection<Entity> entities, List<Entity> flat) {
        Set<Entity> listed = identitySet();
        listed.addAll(flat);
        Set<Entity> searched = identitySet();
        Deque<Iterator<Entity>> path = new ArrayDeque<>();
        for (Entity start : List.copyOf(entities)) {
            if (searched.add(start)) {
                path.push(targets(start));
            }
            while (!path.isEmpty()) {
                if (!path.element().hasNext()) {
                    path.pop();
                    continue;
                }
                Entity target = path.element().next();
                if (listed.add(target)) {
                    flat.add(target);
                }
                if (searched.add(target)) {
                    path.push(targets(target));
                }
            }
        }
    }

    /**
     * Replaces ids in place: each entity's own, its parents', its properties', and those in the values of references.
     * An entity that is a value has only its own id replaced, and no entity has it replaced twice. Integers count as
     * ids only in a property whose datatype is a reference.
     */
    public static void applyToIds(Collection<Entity> entities, IdMapping mapping) {
        IdChange change = new IdChange(mapping, identitySet());
        entities.stream().distinct().forEach(change::applyToAllIds);
    }

    private static Iterator<Entity> targets(Entity entity) {
        return entity.properties().stream()
                .flatMap(property -> ListValues.items(property.value()).stream())
                .filter(Entity.class::isInstance)
                .map(Entity.class::cast)
                .iterator();
    }

    private static Set<Entity> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    private record IdChange(IdMapping mapping, Set<Entity> done) {
        void applyToAllIds(Entity entity) {
            applyToOwnId(entity);
            entity.parents().replaceAll(it -> new Parent(mapping.apply(it.id()), it.name(), it.inheritance()));
            entity.properties().replaceAll(this::applyTo);
        }

        private void applyToOwnId(Entity entity) {
            if (done.add(entity)) {
                entity.setId(mapping.apply(entity.id()));
            }
        }

        private Property applyTo(Property property) {
            Property renumbered = property.withId(mapping.apply(property.id()));
            Datatype datatype = property.datatype();
            if (datatype != null && !datatype.isReference()) {
                return renumbered;
            }
            Value value = Attribute.converted(property.value(), datatype);
            return renumbered.withValue(ListValues.map(value, item -> applyTo(item, datatype != null)));
        }

        private Value applyTo(Value item, boolean integersAreIds) {
            if (item instanceof Entity target) {
                applyToOwnId(target);
            } else if (integersAreIds && item instanceof IntegerValue id && id.fitsLong()) {
                Long mapped = mapping.apply(id.longValue());
                return mapped == null ? NullValue.NULL : Value.of(mapped.longValue());
            }
            return item;
        }
    }
}
