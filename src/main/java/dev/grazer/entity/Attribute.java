package dev.grazer.entity;

import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What can differ between two entities, or between two of their properties. In alphabetical order. */
public enum Attribute {
    CHECKSUM,
    DATATYPE,
    DESCRIPTION,
    FILE,
    ID,
    IMPORTANCE,
    NAME,
    PATH,
    ROLE,
    SIZE,
    UNIT,
    VALUE,
    /** The values of all occurrences of a multi-property. */
    VALUES;

    /** The word that diffs and messages use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The attributes of an entity. One that is unset is the null value. */
    static Map<Attribute, Value> of(Entity entity) {
        Map<Attribute, Value> attributes = typed(entity.datatype(), entity.unit(), entity.value());
        attributes.put(ROLE, text(entity.role().label()));
        attributes.put(ID, number(entity.id()));
        attributes.put(NAME, text(entity.name()));
        attributes.put(DESCRIPTION, text(entity.description()));
        attributes.put(PATH, text(entity.path()));
        attributes.put(FILE, text(entity.file()));
        attributes.put(CHECKSUM, text(entity.checksum()));
        attributes.put(SIZE, number(entity.size()));
        return attributes;
    }

    /** The attributes of a property. One that is unset is the null value. */
    static Map<Attribute, Value> of(Property property) {
        Map<Attribute, Value> attributes = typed(property.datatype(), property.unit(), property.value());
        attributes.put(ID, number(property.id()));
        attributes.put(NAME, text(property.name()));
        attributes.put(DESCRIPTION, text(property.description()));
        attributes.put(IMPORTANCE, text(property.importance().name()));
        return attributes;
    }

    /** The value in its datatype if it has one and fits it, else as it is. */
    static Value converted(Value value, @Nullable Datatype datatype) {
        return datatype == null
                ? value
                : Conversions.toDatatype(value, datatype).orElse(value);
    }

    private static Map<Attribute, Value> typed(@Nullable Datatype datatype, @Nullable String unit, Value value) {
        Map<Attribute, Value> attributes = new EnumMap<>(Attribute.class);
        attributes.put(DATATYPE, text(datatype == null ? null : datatype.toString()));
        attributes.put(UNIT, text(unit));
        attributes.put(VALUE, converted(value, datatype));
        return attributes;
    }

    private static Value text(@Nullable String text) {
        return text == null || text.isEmpty() ? NullValue.NULL : Value.of(text);
    }

    private static Value number(@Nullable Long number) {
        return number == null ? NullValue.NULL : Value.of(number.longValue());
    }
}
