package dev.grazer.sync.identify;

import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Notes which entity a record is, merges those that are the same, and lets their dependents go on. */
final class Settlement {
    private final Resolution resolution;
    private final Dependencies dependencies;
    private final EarlierCrawls earlier;
    private final BitSet exact = new BitSet();
    private boolean hasCancelledRename;

    Settlement(Resolution resolution, Dependencies dependencies, EarlierCrawls earlier) {
        this.resolution = resolution;
        this.dependencies = dependencies;
        this.earlier = earlier;
    }

    void join(int row, Merged entity) {
        entity.add(row);
        if (entity.isSettled()) {
            assign(row, entity);
        }
    }

    /**
     * For an entity that the store does not have. If it is a stale one under a new identity, it becomes that.
     *
     * @param identity a digest of it that holds in later crawls; 0 if there is none
     */
    Merged asNew(Merged entity, long identity) {
        long renamed = earlier.renamedFrom(entity.firstRow());
        if (renamed != 0 && resolution.withStoredId(renamed) == null) {
            resolution.addStored(entity, renamed, entity.kind(), identity);
            resolution.noteAssumedKind(entity);
        } else {
            if (renamed != 0) {
                cancelRename(entity);
            }
            resolution.addNew(entity, identity);
        }
        assignParts(entity);
        return entity;
    }

    /** Settles the record if the ledger knows its entity; else null. */
    @Nullable
    Merged asKnown(int row, long identity) {
        Merged entity = resolution.startingWith(row);
        long id = earlier.entityWith(identity, entity.kind());
        if (id == 0) {
            return null;
        }
        Merged survivor = asStored(entity, id, entity.kind(), identity, true);
        if (survivor.equals(entity)) {
            resolution.noteAssumedKind(entity);
        }
        return survivor;
    }

    /** Returns the entity that stands for the stored one from now on, which is another if that was found first. */
    Merged asStored(Merged entity, long id, Kind storedKind, long identity, boolean isExact) {
        Merged first = resolution.withStoredId(id);
        if (first == null) {
            resolution.addStored(entity, id, storedKind, identity);
            assignParts(entity);
        } else {
            if (earlier.renamedFrom(first.firstRow()) == id) {
                cancelRename(first);
            }
            for (int row : entity.rows()) {
                join(row, first);
            }
        }
        Merged survivor = first == null ? entity : first;
        if (isExact) {
            exact.set(survivor.number());
        }
        return survivor;
    }

    /** Whether some scanned record has the id, the path or the very identity of this stored one. */
    boolean isMatchedExactly(long storedId) {
        Merged entity = resolution.withStoredId(storedId);
        return (entity != null && exact.get(entity.number())) || earlier.isClaimedBySkippedUnit(storedId);
    }

    boolean hasCancelledRename() {
        return hasCancelledRename;
    }

    private void cancelRename(Merged entity) {
        earlier.cancelRename(entity.firstRow());
        hasCancelledRename = true;
    }

    private void assignParts(Merged entity) {
        for (int row : entity.rows()) {
            assign(row, entity);
        }
    }

    private void assign(int row, Merged entity) {
        resolution.assign(row, entity);
        dependencies.settled(row);
    }
}
