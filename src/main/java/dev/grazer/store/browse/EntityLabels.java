package dev.grazer.store.browse;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.store.Store;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What people call an entity. */
public final class EntityLabels {
    private final Store store;

    public EntityLabels(Store store) {
        this.store = store;
    }

    /** The label of each of these whole entities, by its id. */
    public Map<Long, String> of(Collection<Entity> entities) {
        Map<Long, String> labels = new HashMap<>();
        entities.forEach(entity -> labels.put(entity.id(), label(entity)));
        return labels;
    }

    /** The same for stored entities. Those that the user cannot see are left out. */
    public Map<Long, String> ofIds(Collection<Long> ids) {
        return of(store.retrieve(ids));
    }

    /** The names of the parents, or else the role. */
    public static String typeOf(Entity entity) {
        String parents = entity.parents().stream()
                .map(Parent::name)
                .filter(Objects::nonNull)
                .collect(joining(", "));
        return parents.isEmpty() ? entity.role().label() : parents;
    }

    private static String label(Entity entity) {
        String name = entity.name();
        if (name != null && !name.isBlank()) {
            return name;
        }
        return requireNonNullElse(entity.path(), typeOf(entity) + " #" + entity.id());
    }
}
