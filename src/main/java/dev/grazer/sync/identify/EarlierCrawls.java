package dev.grazer.sync.identify;

import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;

/** What the planning of a scan takes from the ledger. Without one, nothing is known. */
public interface EarlierCrawls {
    EarlierCrawls NONE = new EarlierCrawls() {};

    /** Whether a unit that the scan left out gave this entity, which therefore has an exact match. */
    default boolean isClaimedBySkippedUnit(long entity) {
        return false;
    }

    /** The stored entity that is sure to have this identity and these parents, so no look-up is needed; else 0. */
    default long entityWith(long identity, Kind kind) {
        return 0;
    }

    /** Whether the store is sure to hold all that the parts of this stored entity say. */
    default boolean isUnchanged(Merged entity, Resolution resolution) {
        return false;
    }

    /** The stale entity that this row, if it would be new, takes the place of; else 0. */
    default long renamedFrom(int row) {
        return 0;
    }

    /** Hears that another record has turned out to be the entity which this row was to replace. */
    default void cancelRename(int row) {}
}
