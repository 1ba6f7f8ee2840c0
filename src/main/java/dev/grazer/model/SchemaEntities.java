package dev.grazer.model;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Property;
import dev.grazer.text.Warnings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The finished entities of a JSON schema. Names are global, so one may take the place of another. */
final class SchemaEntities {
    private final Warnings warnings;
    private final Map<String, Known> known = new LinkedHashMap<>();
    private final Map<List<String>, ModelEntity> enumRecords = new LinkedHashMap<>();
    private int replacements;

    /** An entity, and the schema that gives its members or its datatype. */
    record Known(Entity entity, SchemaElement source) {}

    SchemaEntities(Warnings warnings) {
        this.warnings = warnings;
    }

    Optional<Known> get(String name) {
        return Optional.ofNullable(known.get(name));
    }

    /** How often an entity has been replaced by a different one. */
    int replacements() {
        return replacements;
    }

    /**
     * Adds the entity, and returns a use of it. The use spells out its datatype and description, so that it keeps them
     * if the entity is replaced.
     */
    Property put(Entity entity, SchemaElement source) {
        Known earlier = known.put(source.name(), new Known(entity.setName(source.name()), source));
        if (earlier != null && !isSame(earlier.entity(), entity)) {
            replacements++;
            source.place()
                    .warn(
                            warnings,
                            "replaces the different " + earlier.entity().role().label() + " of this name from "
                                    + earlier.source().schema().where() + "; give one of them another title");
        }
        return useOf(entity);
    }

    static Property useOf(Entity entity) {
        return Property.named(entity.text())
                .withImportance(Importance.RECOMMENDED)
                .withDatatype(PropertyUses.datatypeOfUses(entity))
                .withDescription(entity.description());
    }

    private boolean isSame(Entity a, Entity b) {
        return a.role() == b.role()
                && Objects.equals(a.datatype(), b.datatype())
                && Objects.equals(a.description(), b.description())
                && Set.copyOf(ownPartOfUses(a)).equals(Set.copyOf(ownPartOfUses(b)));
    }

    void putEnumRecord(String name, Place type) {
        enumRecords.putIfAbsent(List.of(type.entity(), name), ModelEntity.enumRecord(name, type));
    }

    List<ModelEntity> finish() {
        List<ModelEntity> entities = new ArrayList<>();
        for (Known each : known.values()) {
            each.entity().properties().replaceAll(this::ownPart);
            entities.add(ModelEntity.defined(each.entity(), each.source().place()));
        }
        entities.addAll(enumRecords.values());
        return entities;
    }

    private List<Property> ownPartOfUses(Entity entity) {
        return entity.properties().stream().map(this::ownPart).toList();
    }

    private Property ownPart(Property use) {
        Known used = known.get(use.name());
        return used == null ? use : PropertyUses.withoutDefaults(use, used.entity());
    }
}
