package dev.grazer.sync.pending;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ids that the entities of saved changes have come to have in the store. Any other id stands for itself. */
final class SavedIds {
    private final Map<Long, Long> current = new HashMap<>();

    void put(long saved, long now) {
        current.put(saved, now);
    }

    long get(long saved) {
        return current.getOrDefault(saved, saved);
    }

    /** A copy whose parents, properties and references have their current ids. */
    Entity apply(Entity saved) {
        Entity entity = saved.copy().setValue(apply(saved.datatype(), saved.value()));
        entity.parents()
                .replaceAll(
                        parent -> new Parent(get(requireNonNull(parent.id())), parent.name(), parent.inheritance()));
        entity.properties()
                .replaceAll(property -> property.withId(get(requireNonNull(property.id())))
                        .withValue(apply(property.datatype(), property.value())));
        return entity;
    }

    private Value apply(@Nullable Datatype datatype, Value value) {
        return datatype == null || !datatype.isReference()
                ? value
                : ListValues.map(value, item -> item instanceof IntegerValue id ? Value.of(get(id.longValue())) : item);
    }
}
