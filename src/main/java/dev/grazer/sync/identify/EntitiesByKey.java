package dev.grazer.sync.identify;

import dev.grazer.spill.LongMap;
import dev.grazer.sync.typed.Merged;
import org.jspecify.annotations.Nullable;

/** Scanned entities under an id or a digest. */
final class EntitiesByKey {
    private final Resolution resolution;
    private final LongMap firstRows;

    EntitiesByKey(Resolution resolution) {
        this.resolution = resolution;
        firstRows = new LongMap(resolution.records().scratch());
    }

    @Nullable
    Merged get(long key) {
        long found = firstRows.get(key);
        return found == 0 ? null : resolution.startingWith((int) found - 1);
    }

    void put(long key, Merged entity) {
        firstRows.put(key, entity.firstRow() + 1L);
    }

    void remove(long key) {
        firstRows.put(key, 0);
    }

    void clear() {
        firstRows.clear();
    }
}
