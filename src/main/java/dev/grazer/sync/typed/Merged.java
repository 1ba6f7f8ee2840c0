package dev.grazer.sync.typed;

import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The typed records that are one entity. As a value, it refers to an entity that has no id yet. It is only a handle
 * on the columns, so two with the same first row are equal.
 */
public record Merged(EntityColumns columns, int firstRow) implements Reference {
    public void add(int row) {
        int last = columns.lastParts.get(firstRow) - 1;
        columns.nextParts.set(last < 0 ? firstRow : last, row + 1);
        columns.nextParts.set(row, 0);
        columns.lastParts.set(firstRow, row + 1);
        if (columns.records.kind(row) != kind()) {
            Kind united = columns.model.union(kind(), columns.records.kind(row));
            columns.unitedKinds.set(firstRow, columns.kinds.numberOf(united) + 1);
        }
    }

    public TypedRecord first() {
        return columns.records.get(firstRow);
    }

    public boolean hasOnePart() {
        return columns.nextParts.get(firstRow) == 0;
    }

    public int[] rows() {
        return hasOnePart()
                ? new int[] {firstRow}
                : IntStream.iterate(firstRow, row -> row >= 0, row -> columns.nextParts.get(row) - 1)
                        .toArray();
    }

    /** Decodes them all, so it is for faults and other rare cases. */
    public List<TypedRecord> parts() {
        return Arrays.stream(rows()).mapToObj(columns.records::get).toList();
    }

    /** The role, with the parents of all parts. */
    public Kind kind() {
        int united = columns.unitedKinds.get(firstRow);
        return united == 0 ? columns.records.kind(firstRow) : columns.kinds.get(united - 1);
    }

    /** The role and parents in the store, or some of them if it was not looked up; null for a new entity. */
    public @Nullable Kind storedKind() {
        return isNew() ? null : columns.kinds.get(columns.storedKinds.get(firstRow) - 1);
    }

    public void setStoredKind(Kind kind) {
        columns.storedKinds.set(firstRow, columns.kinds.numberOf(kind) + 1);
    }

    /** Whether it was not in the store before the crawl. */
    public boolean isNew() {
        return columns.storedKinds.get(firstRow) == 0;
    }

    /** Whether it is known to be new, or to be a certain stored entity. */
    public boolean isSettled() {
        return number() >= 0;
    }

    /** Its place among the settled entities. */
    public int number() {
        return columns.numbers.get(firstRow) - 1;
    }

    public void settle(int number) {
        columns.numbers.set(firstRow, number + 1);
    }

    public EntityId id() {
        return EntityId.ofSigned(columns.ids.get(firstRow));
    }

    public void setId(EntityId id) {
        columns.ids.set(firstRow, id.signed());
    }

    /** Whether it was found in the store, or has been inserted. */
    public boolean isStored() {
        return id().state() == EntityId.State.STORED;
    }

    /** The id of one that {@link #isStored}. */
    public long storedId() {
        if (!isStored()) {
            throw new IllegalStateException(text() + " is not stored");
        }
        return id().number();
    }

    /** The value of a reference to it. Those to one entity are equal, however they were written. */
    public Value reference() {
        EntityId id = id();
        return id.state() == EntityId.State.NONE ? this : Value.of(id.signed());
    }

    @Override
    public String text() {
        return first().describe();
    }
}
