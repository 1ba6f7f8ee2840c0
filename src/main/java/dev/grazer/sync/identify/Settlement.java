package dev.grazer.sync.identify;

import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecord;
import java.util.BitSet;

/** Notes which entity a record is, merges those that are the same, and lets their dependents go on. */
final class Settlement {
    private final Resolution resolution;
    private final Dependencies dependencies;
    private final DefinitionCache model;
    private final SkippedUnits skipped;
    private final BitSet exact = new BitSet();

    Settlement(Resolution resolution, Dependencies dependencies, DefinitionCache model, SkippedUnits skipped) {
        this.resolution = resolution;
        this.dependencies = dependencies;
        this.model = model;
        this.skipped = skipped;
    }

    void join(TypedRecord record, Merged entity) {
        entity.add(record, model);
        if (entity.isSettled()) {
            assign(record, entity);
        }
    }

    Merged asNew(Merged entity) {
        resolution.addNew(entity);
        entity.parts().forEach(part -> assign(part, entity));
        return entity;
    }

    /** Returns the entity that stands for the stored one from now on, which is another if that was found first. */
    Merged asStored(Merged entity, long id, Kind storedKind, boolean isExact) {
        Merged earlier = resolution.withStoredId(id);
        if (earlier == null) {
            resolution.addStored(entity, id, storedKind);
            entity.parts().forEach(part -> assign(part, entity));
        } else {
            entity.parts().forEach(part -> join(part, earlier));
        }
        Merged survivor = earlier == null ? entity : earlier;
        if (isExact) {
            exact.set(survivor.number());
        }
        return survivor;
    }

    /** Whether some scanned record has the id, the path or the very identity of this stored one. */
    boolean isMatchedExactly(long storedId) {
        Merged entity = resolution.withStoredId(storedId);
        return (entity != null && exact.get(entity.number())) || skipped.claim(storedId);
    }

    private void assign(TypedRecord record, Merged entity) {
        resolution.assign(record, entity);
        dependencies.settled(record);
    }
}
