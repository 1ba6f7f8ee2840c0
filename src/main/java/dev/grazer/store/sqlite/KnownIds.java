package dev.grazer.store.sqlite;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a connection remembers of the store's ids, so that a write need not wait for the one before it to ask. */
final class KnownIds {
    static final String EXISTING = "SELECT id FROM entity WHERE id" + Database.IN_KEYS;

    private static final int MOST_REMEMBERED = 50_000;
    private static final long UNKNOWN = -1;

    private final Database database;
    private final Set<Long> existing = new HashSet<>();
    private long lastRevision = UNKNOWN;
    private long lastEntity = UNKNOWN;

    /** The entities after this one, up to the last, were inserted here. */
    private long beforeOwn = UNKNOWN;

    KnownIds(Database database) {
        this.database = database;
    }

    /** Call it after a deletion too. */
    void forget() {
        existing.clear();
        lastRevision = UNKNOWN;
        lastEntity = UNKNOWN;
        beforeOwn = UNKNOWN;
    }

    long takeRevision() {
        if (lastRevision == UNKNOWN) {
            lastRevision = database.number("SELECT max(id) FROM revision");
        }
        return ++lastRevision;
    }

    /** The highest id that an entity has ever had. */
    long lastEntity() {
        if (lastEntity == UNKNOWN) {
            lastEntity = database.number("SELECT seq FROM sqlite_sequence WHERE name = 'entity'");
            beforeOwn = lastEntity;
        }
        return lastEntity;
    }

    void noteInserted(int count) {
        lastEntity += count;
    }

    /** The first of them that no entity has. */
    Optional<Long> firstMissing(Collection<Long> ids) {
        if (existing.size() > MOST_REMEMBERED) {
            existing.clear();
        }
        List<Long> unknown = ids.stream()
                .filter(id -> (id <= beforeOwn || id > lastEntity) && !existing.contains(id))
                .toList();
        existing.addAll(database.selectByKeys(EXISTING, unknown, row -> row.getLong(1)));
        return unknown.stream().filter(id -> !existing.contains(id)).findFirst();
    }
}
