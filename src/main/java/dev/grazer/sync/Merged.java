package dev.grazer.sync;

import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The typed records that are one entity. As a value, it refers to an entity that has no id yet. */
final class Merged implements Reference {
    private static final int UNSETTLED = -1;

    private final TypedRecord first;
    private @Nullable List<TypedRecord> parts;
    private Kind kind;
    private @Nullable Kind storedKind;
    private int number = UNSETTLED;
    private long id;

    Merged(TypedRecord first) {
        this.first = first;
        this.kind = first.kind();
    }

    void add(TypedRecord part, Definitions model) {
        if (parts == null) {
            parts = new ArrayList<>(List.of(first));
        }
        parts.add(part);
        kind = model.union(kind, part.kind());
    }

    TypedRecord first() {
        return first;
    }

    List<TypedRecord> parts() {
        return parts == null ? List.of(first) : parts;
    }

    /** The role, with the parents of all parts. */
    Kind kind() {
        return kind;
    }

    /** The role and parents in the store; null for a new entity. */
    @Nullable
    Kind storedKind() {
        return storedKind;
    }

    /** Whether it was not in the store before the crawl. */
    boolean isNew() {
        return storedKind == null;
    }

    /** Whether it is known to be new, or to be a certain stored entity. */
    boolean isSettled() {
        return number != UNSETTLED;
    }

    /** Its place among the settled entities. */
    int number() {
        return number;
    }

    void settle(int number, @Nullable Kind storedKind) {
        this.number = number;
        this.storedKind = storedKind;
    }

    /** 0 until it is found or inserted, and negative while it is being inserted. */
    long id() {
        return id;
    }

    void setId(long id) {
        this.id = id;
    }

    /** The value of a reference to it. Those to one entity are equal, however they were written. */
    Value reference() {
        return id == 0 ? this : Value.of(id);
    }

    @Override
    public String text() {
        return first.describe();
    }
}
