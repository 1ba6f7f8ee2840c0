package dev.grazer.store.sqlite;

import dev.grazer.entity.Entity;
import dev.grazer.store.StoreException;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the writes of the embedded store have done. Use it inside one of the store's transactions. */
public final class Revisions {
    /** The entities that the revisions after ?1 and up to ?2 have touched. */
    private static final String TOUCHED = """
            SELECT id FROM entity WHERE inserted > ?1 AND inserted <= ?2
            UNION ALL SELECT entity FROM old_version WHERE replaced_by > ?1 AND replaced_by <= ?2
            UNION ALL SELECT entity FROM old_version WHERE revision > ?1 AND revision <= ?2
            UNION ALL SELECT entity FROM presence WHERE revision > ?1 AND revision <= ?2""";

    /** A deleted entity is a File if it had a path. */
    private static final String AS_OF = """
            SELECT id, role, document FROM entity WHERE id = ?1 AND revision <= ?2
            UNION ALL SELECT entity, coalesce((SELECT role FROM entity WHERE id = ?1), document ->> 'path' NOT NULL),
              document FROM old_version WHERE entity = ?1 AND revision <= ?2 AND replaced_by > ?2""";

    private static final String WRITES = """
            SELECT id, time, user FROM revision WHERE id IN (SELECT revision FROM entity WHERE id = ?1
              UNION SELECT revision FROM old_version WHERE entity = ?1
              UNION SELECT revision FROM presence WHERE entity = ?1) ORDER BY id""";

    private final Database database;
    private final Documents documents;
    private final ShortcutPrivacy privacy;

    /** One write to an entity. */
    public record Write(long revision, Instant time, String user) {}

    Revisions(Database database, Documents documents, ShortcutPrivacy privacy) {
        this.database = database;
        this.documents = documents;
        this.privacy = privacy;
    }

    public long latest() {
        return database.number("SELECT max(id) FROM revision");
    }

    /** The ids of the entities that were inserted, updated or deleted after one revision and up to another. */
    public BitSet touched(long after, long last) {
        BitSet ids = new BitSet();
        database.forEach(TOUCHED, row -> row.getInt(1), ids::set, after, last);
        return ids;
    }

    /** The entity as it was once this revision was written; null if there was none. */
    public @Nullable Entity asOf(long id, long revision) {
        return database.select(AS_OF, documents::read, id, revision).stream()
                .filter(privacy::shows)
                .findFirst()
                .map(document -> VersionPins.hide(show(document)))
                .orElse(null);
    }

    /** The oldest first. */
    public List<Write> writesTo(long id) {
        return database.select(
                WRITES, row -> new Write(row.getLong(1), Instant.ofEpochMilli(row.getLong(2)), row.getString(3)), id);
    }

    /** Drops the versions of the entities that were deleted up to this revision, and have not come back. */
    public void forgetDeleted(long last) {
        database.execute("""
                DELETE FROM old_version WHERE entity IN (SELECT entity FROM presence GROUP BY entity
                  HAVING max(revision) <= ? AND entity NOT IN (SELECT id FROM entity))""", last);
    }

    /** An old version may use definitions that have been deleted since. */
    private Entity show(Document document) {
        StoredDefinitions model = documents.definitions();
        List<Document.Use> uses = document.uses().stream()
                .filter(use -> model.find(use.property()) != null)
                .toList();
        try {
            return documents.show(document.withUses(uses));
        } catch (StoreException parentOrDatatypeIsGone) {
            return new History(database, documents).show(document);
        }
    }
}
