package dev.grazer.store.browse;

import static java.util.stream.Collectors.joining;

import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.store.EntityTargets;
import dev.grazer.store.Store;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What people call an entity: its name, a File's path, or else the values that identify it. */
public final class EntityLabels {
    private static final int DEEPEST = 3;

    private final Store store;
    private final Map<Long, List<Long>> identifying;

    /** With what the store itself knows of identities. A server knows nothing of them. */
    public EntityLabels(Store store) {
        this(store, StoreBrowser.of(store).identifying());
    }

    /** Takes the ids of the identifying properties, by the id of their type. */
    public EntityLabels(Store store, Map<Long, List<Long>> identifying) {
        this.store = store;
        this.identifying = identifying;
    }

    /** The names of the parents, or else the role. */
    public static String typeOf(Entity entity) {
        String parents = entity.parents().stream()
                .map(Parent::name)
                .filter(Objects::nonNull)
                .collect(joining(", "));
        return parents.isEmpty() ? entity.role().label() : parents;
    }

    /** The labels of stored entities. Those that the user cannot see are left out. */
    public Map<Long, String> ofIds(Collection<Long> ids) {
        return of(store.retrieve(ids));
    }

    /** The label of each of these whole entities, by its id. They need not be stored. */
    public Map<Long, String> of(Collection<Entity> entities) {
        Map<Long, Entity> known = new HashMap<>();
        entities.forEach(entity -> known.put(entity.id(), entity));
        Collection<Entity> level = entities;
        for (int depth = 1; depth < DEEPEST && !level.isEmpty(); depth++) {
            List<Long> targets = level.stream()
                    .filter(entity -> ownLabel(entity) == null)
                    .flatMap(entity -> identifyingValues(entity).stream())
                    .flatMap(property -> EntityTargets.targetsOf(property).stream())
                    .filter(id -> id > 0 && !known.containsKey(id))
                    .distinct()
                    .toList();
            level = targets.isEmpty() ? List.of() : store.retrieve(targets);
            level.forEach(entity -> known.put(entity.id(), entity));
        }
        Map<Long, String> labels = new HashMap<>();
        entities.forEach(entity -> labels.put(entity.id(), label(entity, known, 1)));
        return labels;
    }

    /** The ids of the properties that identify the entity, with 0 for its name. */
    public List<Long> identifyingProperties(Entity entity) {
        return entity.parents().stream()
                .map(parent -> identifying.get(parent.id()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of());
    }

    private List<Property> identifyingValues(Entity entity) {
        return identifyingProperties(entity).stream()
                .flatMap(id -> entity.properties().stream()
                        .filter(property -> id.equals(property.id()))
                        .limit(1))
                .filter(property -> !property.value().isNull())
                .toList();
    }

    private String label(Entity entity, Map<Long, Entity> known, int depth) {
        String own = ownLabel(entity);
        if (own != null) {
            return own;
        }
        List<String> values = new ArrayList<>();
        for (Property property : identifyingValues(entity)) {
            List<Long> targets = EntityTargets.targetsOf(property);
            if (targets.isEmpty()) {
                ListValues.items(property.value()).forEach(item -> values.add(item.text()));
            }
            for (Long id : targets) {
                Entity target = depth < DEEPEST ? known.get(id) : null;
                values.add(target == null ? "#" + id : label(target, known, depth + 1));
            }
        }
        String type = entity.parents().isEmpty()
                ? entity.role().label()
                : entity.parents().get(0).name();
        return values.isEmpty() ? type + " #" + entity.id() : String.join(", ", values);
    }

    private static @Nullable String ownLabel(Entity entity) {
        String name = entity.name();
        return name != null && !name.isBlank() ? name : entity.path();
    }
}
