package dev.grazer.sync.typed;

import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The typed records that are one entity. As a value, it refers to an entity that has no id yet. */
public final class Merged implements Reference {
    private static final int UNSETTLED = -1;

    private final TypedRecord first;
    private @Nullable List<TypedRecord> parts;
    private Kind kind;
    private @Nullable Kind storedKind;
    private int number = UNSETTLED;
    private long id;

    public Merged(TypedRecord first) {
        this.first = first;
        this.kind = first.kind();
    }

    public void add(TypedRecord part, DefinitionCache model) {
        if (parts == null) {
            parts = new ArrayList<>(List.of(first));
        }
        parts.add(part);
        kind = model.union(kind, part.kind());
    }

    public TypedRecord first() {
        return first;
    }

    public List<TypedRecord> parts() {
        return parts == null ? List.of(first) : parts;
    }

    /** The role, with the parents of all parts. */
    public Kind kind() {
        return kind;
    }

    /** The role and parents in the store; null for a new entity. */
    @Nullable
    public Kind storedKind() {
        return storedKind;
    }

    /** Whether it was not in the store before the crawl. */
    public boolean isNew() {
        return storedKind == null;
    }

    /** Whether it is known to be new, or to be a certain stored entity. */
    public boolean isSettled() {
        return number != UNSETTLED;
    }

    /** Its place among the settled entities. */
    public int number() {
        return number;
    }

    public void settle(int number, @Nullable Kind storedKind) {
        this.number = number;
        this.storedKind = storedKind;
    }

    /** 0 until it is found or inserted, and negative while it is being inserted. */
    public long id() {
        return id;
    }

    public void setId(long id) {
        this.id = id;
    }

    /** The value of a reference to it. Those to one entity are equal, however they were written. */
    public Value reference() {
        return id == 0 ? this : Value.of(id);
    }

    @Override
    public String text() {
        return first.describe();
    }
}
