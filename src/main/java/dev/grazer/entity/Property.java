package dev.grazer.entity;

import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One property of one entity. An entity may have the same one several times: a multi-property.
 *
 * @param id the id of the definition, which is a Property or a RecordType
 * @param value under a reference datatype, an integer is an id and a text is a name; a DATETIME is ISO 8601 text
 * @param origins none if unknown; one for the whole value; or one for each item of a list
 */
public record Property(
        @Nullable Long id,
        @Nullable String name,
        @Nullable String description,
        @Nullable Datatype datatype,
        @Nullable String unit,
        Value value,
        Importance importance,
        List<Origin> origins) {
    public Property {
        origins = List.copyOf(origins);
    }

    /** A property with nothing but a name. */
    public static Property named(String name) {
        return new Property(null, name, null, null, null, NullValue.NULL, Importance.FIX, List.of());
    }

    public Property withId(@Nullable Long id) {
        return new Property(id, name, description, datatype, unit, value, importance, origins);
    }

    public Property withName(@Nullable String name) {
        return new Property(id, name, description, datatype, unit, value, importance, origins);
    }

    public Property withDescription(@Nullable String description) {
        return new Property(id, name, description, datatype, unit, value, importance, origins);
    }

    public Property withDatatype(@Nullable Datatype datatype) {
        return new Property(id, name, description, datatype, unit, value, importance, origins);
    }

    public Property withUnit(@Nullable String unit) {
        return new Property(id, name, description, datatype, unit, value, importance, origins);
    }

    public Property withValue(Value value) {
        return new Property(id, name, description, datatype, unit, value, importance, origins);
    }

    public Property withImportance(Importance importance) {
        return new Property(id, name, description, datatype, unit, value, importance, origins);
    }

    public Property withOrigins(List<Origin> origins) {
        return new Property(id, name, description, datatype, unit, value, importance, origins);
    }
}
