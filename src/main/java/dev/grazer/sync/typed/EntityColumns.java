package dev.grazer.sync.typed;

import dev.grazer.spill.IntColumn;
import dev.grazer.spill.LongColumn;
import dev.grazer.spill.Numbering;

/** What each {@link Merged} entity knows, under the row of its first part. */
public final class EntityColumns {
    final TypedRecords records;
    final DefinitionCache model;
    final Numbering<Kind> kinds = new Numbering<>();

    // These hold one more than the row, the number or the kind, so that 0 is "none".
    final IntColumn nextParts;
    final IntColumn lastParts;
    final IntColumn numbers;
    final IntColumn unitedKinds;
    final IntColumn storedKinds;

    final LongColumn ids;

    public EntityColumns(TypedRecords records, DefinitionCache model) {
        this.records = records;
        this.model = model;
        nextParts = new IntColumn(records.scratch());
        lastParts = new IntColumn(records.scratch());
        numbers = new IntColumn(records.scratch());
        unitedKinds = new IntColumn(records.scratch());
        storedKinds = new IntColumn(records.scratch());
        ids = new LongColumn(records.scratch());
    }
}
