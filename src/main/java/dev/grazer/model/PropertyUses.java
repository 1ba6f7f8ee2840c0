package dev.grazer.model;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a use depends on the Property or RecordType that it names. */
final class PropertyUses {
    private PropertyUses() {}

    /** The datatype of a use that has none of its own: a RecordType is a reference to itself. */
    static Datatype datatypeOfUses(Entity definition) {
        Datatype datatype = definition.datatype();
        return definition.role() == Role.PROPERTY && datatype != null
                ? datatype
                : new Datatype(definition.text(), false);
    }

    static boolean isDefinition(Entity entity) {
        return entity.role() == Role.RECORD_TYPE || entity.role() == Role.PROPERTY;
    }

    /** The use with only the datatype, unit and description that are its own. */
    static Property withoutDefaults(Property use, Entity definition) {
        return use.withDatatype(unless(use.datatype(), datatypeOfUses(definition)))
                .withUnit(unless(use.unit(), definition.unit()))
                .withDescription(unless(use.description(), definition.description()));
    }

    private static <T> @Nullable T unless(@Nullable T value, @Nullable T standard) {
        return Objects.equals(value, standard) ? null : value;
    }
}
