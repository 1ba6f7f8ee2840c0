package dev.grazer.sync.plan;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Applies what was scanned to an entity, and leaves all else in it as it is. */
public final class ContentApplier {
    private final Entity entity;
    private final UnaryOperator<Origin> locate;
    private boolean differs;

    private ContentApplier(Entity entity, UnaryOperator<Origin> locate) {
        this.entity = entity;
        this.locate = locate;
    }

    /**
     * Changes a stored or an empty entity in place, and tells whether it differs now. A new origin is no difference.
     *
     * @param locate gives an origin as it is to be stored
     */
    public static boolean apply(Content content, Entity entity, UnaryOperator<Origin> locate) {
        ContentApplier changes = new ContentApplier(entity, locate);
        entity.setName(changes.attribute(entity.name(), content.name()))
                .setDescription(changes.attribute(entity.description(), content.description()))
                .setPath(changes.attribute(entity.path(), content.path()))
                .setOrigin(locate.apply(content.origin()));
        changes.addParents(content.kind());
        changes.setProperties(content.properties());
        return changes.differs;
    }

    /**
     * Adds only the parents, which needs no new entity to exist. A store may insist on their obligatory properties, so
     * each scanned property that the entity lacks is added without its value.
     */
    static void applyParents(Content content, Entity entity) {
        new ContentApplier(entity, UnaryOperator.identity()).addParents(content.kind());
        Set<Long> present = byDefinition(entity).keySet();
        content.properties().keySet().stream()
                .filter(definition -> !present.contains(definition.id()))
                .forEach(definition -> entity.properties().add(PropertyChange.blank(definition)));
    }

    private @Nullable String attribute(@Nullable String stored, @Nullable String scanned) {
        if (scanned == null) {
            return stored;
        }
        differs |= !scanned.equals(Objects.requireNonNullElse(stored, ""));
        return scanned.isEmpty() ? null : scanned;
    }

    private void addParents(Kind kind) {
        for (Definition type : kind.parents()) {
            if (entity.parents().stream().noneMatch(parent -> Objects.equals(parent.id(), type.id()))) {
                entity.parents().add(Parent.of(type.id(), type.name()));
                differs = true;
            }
        }
    }

    private void setProperties(Map<Definition, List<Fact>> scanned) {
        Map<Long, List<Property>> stored = byDefinition(entity);
        Map<Long, List<Property>> unplaced = new LinkedHashMap<>();
        Set<Property> kept = Collections.newSetFromMap(new IdentityHashMap<>(0));
        scanned.forEach((definition, facts) -> {
            List<Property> uses = stored.getOrDefault(definition.id(), List.of());
            if (!uses.isEmpty() && !uses.stream().allMatch(definition::isPlainUse)) {
                // A use under a name of its own, such as a builder among the Persons, is somebody else's.
                uses.stream().filter(use -> !definition.isPlainUse(use)).forEach(kept::add);
                if (kept.containsAll(uses) && uses.stream().anyMatch(use -> holds(use, definition, facts))) {
                    return;
                }
                uses = uses.stream().filter(definition::isPlainUse).toList();
            }
            PropertyChange change = new PropertyChange(definition, uses, locate);
            unplaced.put(definition.id(), change.apply(facts));
            differs |= change.differs();
        });
        List<Property> result = new ArrayList<>();
        for (Property property : entity.properties()) {
            // All occurrences of a scanned property take the place of the first stored one.
            List<Property> replacement = kept.contains(property) ? null : unplaced.replace(property.id(), List.of());
            result.addAll(Objects.requireNonNullElse(replacement, List.of(property)));
        }
        unplaced.values().forEach(result::addAll);
        entity.properties().clear();
        entity.properties().addAll(result);
    }

    private boolean holds(Property use, Definition definition, List<Fact> facts) {
        PropertyChange change = new PropertyChange(definition, List.of(use), locate);
        change.apply(facts);
        return !change.differs();
    }

    private static Map<Long, List<Property>> byDefinition(Entity entity) {
        Map<Long, List<Property>> byId = new HashMap<>();
        entity.properties()
                .forEach(property -> byId.computeIfAbsent(property.id(), id -> new ArrayList<>(1))
                        .add(property));
        return byId;
    }
}
