package dev.grazer.entity;

import dev.grazer.text.GrazerException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.Value;
import org.jspecify.annotations.Nullable;

/** Two entities cannot be merged, since they disagree about an attribute. Neither was changed. */
public final class EntityMergeConflictException extends GrazerException {
    private final @Nullable String property;
    private final Attribute attribute;
    private final Value valueOfA;
    private final Value valueOfB;

    EntityMergeConflictException(
            Entity a, Entity b, @Nullable String property, Attribute attribute, Value valueOfA, Value valueOfB) {
        super("cannot merge " + describe(b) + " into " + describe(a) + ": the " + attribute.label()
                + (property == null ? "" : " of the property " + Messages.quote(property)) + " is " + show(valueOfB)
                + " in the former and " + show(valueOfA) + " in the latter");
        this.property = property;
        this.attribute = attribute;
        this.valueOfA = valueOfA;
        this.valueOfB = valueOfB;
    }

    /** The name or id of the property; null if the attribute is the entity's own. */
    public @Nullable String property() {
        return property;
    }

    public Attribute attribute() {
        return attribute;
    }

    /** The attribute's value in the entity that was to be changed. */
    public Value valueOfA() {
        return valueOfA;
    }

    /** The attribute's value in the other entity. */
    public Value valueOfB() {
        return valueOfB;
    }

    private static String describe(Entity entity) {
        return "the " + entity.role().label()
                + (entity.name() == null ? "" : " " + Messages.quote(entity.name()))
                + (entity.id() == null ? "" : " (id " + entity.id() + ")");
    }

    private static String show(Value value) {
        return value.isNull() ? "not set" : Messages.oneLine(value.repr());
    }
}
