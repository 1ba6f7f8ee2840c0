package dev.grazer.sync.history;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.store.ledger.Statement;
import dev.grazer.sync.claims.Statements;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the stored entities that have the identity of deleted ones. */
record Twins(Store store, DefinitionCache model, EntityLabels labels) {
    /** By the id of each deleted entity that has a twin. */
    Map<Long, Entity> of(List<Entity> deleted) {
        Map<Long, Entity> twins = new HashMap<>();
        Map<Kind, List<Entity>> byKind = deleted.stream().collect(Collectors.groupingBy(model::kindOf));
        byKind.forEach((kind, entities) -> {
            List<Long> identifying = labels.identifyingProperties(entities.get(0));
            Map<Set<Statement.Item>, Entity> stored = new HashMap<>();
            candidates(kind, entities, identifying)
                    .forEach(candidate -> stored.put(identity(candidate, identifying), candidate));
            entities.forEach(entity -> Stream.ofNullable(stored.get(identity(entity, identifying)))
                    .forEach(twin -> twins.put(entity.id(), twin)));
        });
        return twins;
    }

    private List<Entity> candidates(Kind kind, List<Entity> entities, List<Long> identifying) {
        if (kind.role() == Role.FILE) {
            return store.findFiles(
                    entities.stream().map(Entity::path).filter(Objects::nonNull).toList());
        }
        if (identifying.isEmpty() || kind.parents().isEmpty()) {
            return List.of();
        }
        long type = kind.parents().get(0).id();
        Definition property = model.withId(identifying.get(0));
        if (property == null) {
            return store.findByName(
                    type,
                    entities.stream().map(Entity::name).filter(Objects::nonNull).toList());
        }
        return store.findRecords(
                type,
                property.entity(),
                entities.stream()
                        .flatMap(entity -> entity.properties().stream())
                        .filter(use -> identifying.get(0).equals(use.id()))
                        .map(Property::value)
                        .toList());
    }

    private Set<Statement.Item> identity(Entity entity, List<Long> identifying) {
        return Statements.of(entity, model).items().stream()
                .filter(item -> entity.role() == Role.FILE
                        ? item.topic().aspect() == Statement.Aspect.PATH
                        : item.topic().aspect() != Statement.Aspect.PARENT
                                && item.topic().aspect() != Statement.Aspect.UNIT
                                && Statements.identifies(item.topic(), identifying))
                .collect(Collectors.toSet());
    }
}
