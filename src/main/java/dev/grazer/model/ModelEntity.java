package dev.grazer.model;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Role;
import dev.grazer.text.SourceLocation;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a model file says about one entity.
 *
 * @param written the entity as the file has it: without ids, and with parents and uses by name
 * @param extern the stored entity that {@code written} adds to, as it was when the file was read
 * @param references where the file gives each name of a parent, a use or a datatype
 */
record ModelEntity(
        Entity written, Kind kind, @Nullable Entity extern, Place place, Map<String, SourceLocation> references) {
    /** How the entity relates to a stored one of its name. */
    enum Kind {
        /** Replaces it. */
        DEFINED,
        /** Is only used by others, so it is whatever is stored. */
        MENTIONED,
        /** Adds to it. */
        EXTERN,
        /** Leaves it alone. */
        ENUM_RECORD
    }

    static ModelEntity defined(Entity entity, Place place) {
        return new ModelEntity(entity, Kind.DEFINED, null, place, Map.of());
    }

    static ModelEntity enumRecord(String name, Place type) {
        Entity record = new Entity(Role.RECORD).setName(name);
        record.parents().add(new Parent(null, type.entity(), Inheritance.NONE));
        return new ModelEntity(record, Kind.ENUM_RECORD, null, new Place(type.where(), name), Map.of());
    }

    String name() {
        return place.entity();
    }

    Place placeOf(String reference) {
        return place.at(references.getOrDefault(reference, place.where()));
    }

    /** Whether a match in the store is found by its name alone. */
    boolean isDefinition() {
        return PropertyUses.isDefinition(written);
    }
}
