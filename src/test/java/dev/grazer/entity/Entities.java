package dev.grazer.entity;

import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.List;

/** Short ways to write entities in tests. */
public final class Entities {
    private Entities() {}

    public static Entity record(Property... properties) {
        Entity record = new Entity(Role.RECORD);
        record.properties().addAll(List.of(properties));
        return record;
    }

    /** A record of a type that has an id. */
    public static Entity record(Entity type, Property... properties) {
        return childOf(type, record(properties));
    }

    public static Entity childOf(Entity parent, Entity child) {
        child.parents().add(Parent.of(parent.id(), parent.name()));
        return child;
    }

    public static Entity recordType(String name) {
        return new Entity(Role.RECORD_TYPE).setName(name);
    }

    public static Entity definition(String name, String datatype) {
        return new Entity(Role.PROPERTY).setName(name).setDatatype(Datatype.of(datatype));
    }

    public static Entity file(String path) {
        return new Entity(Role.FILE).setPath(path);
    }

    public static Property property(String name, Object value) {
        return Property.named(name).withValue(value(value));
    }

    /** A use of a definition that has an id. */
    public static Property use(Entity definition, Object value) {
        return property(definition.name(), value).withId(definition.id());
    }

    /** The value for null, a boolean, a number, a text or a list of those. */
    public static Value value(Object plain) {
        if (plain == null) {
            return NullValue.NULL;
        }
        if (plain instanceof List<?> items) {
            return new ListValue(items.stream().map(Entities::value).toList());
        }
        if (plain instanceof Number number) {
            return number instanceof Double ? Value.of(number.doubleValue()) : Value.of(number.longValue());
        }
        if (plain instanceof Boolean truth) {
            return Value.of(truth);
        }
        return plain instanceof String text ? Value.of(text) : (Value) plain;
    }

    public static List<Value> valuesOf(Entity entity) {
        return entity.properties().stream().map(Property::value).toList();
    }
}
