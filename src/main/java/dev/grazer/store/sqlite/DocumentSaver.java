package dev.grazer.store.sqlite;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.grazer.entity.Entity;
import dev.grazer.store.sqlite.IndexRows.FileRow;
import dev.grazer.text.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;

/** Inserts and updates inside the caller's transaction. A {@link Refusal} comes before the first change. */
final class DocumentSaver {
    static final long FIRST_USER_ID = 100;

    /** A batch of so many entities is likely to be followed by more. */
    private static final int LARGE_BATCH = 500;

    private final Database database;
    private final Documents documents;
    private final IndexSearch search;
    private String author = System.getProperty("user.name", "");

    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    private record EntityRow(long id, int role, byte[] json) {}

    DocumentSaver(Database database, Documents documents, IndexSearch search) {
        this.database = database;
        this.documents = documents;
        this.search = search;
    }

    /** Sets whom the history names for the writes that follow. */
    void setAuthor(String author) {
        this.author = author;
    }

    List<Long> insert(List<Entity> entities) {
        for (Entity entity : entities) {
            if (entity.id() != null && entity.id() >= 0) {
                throw new Refusal(entity, "it has the id " + entity.id() + " already, so it cannot be inserted");
            }
        }
        long last = documents.ids().lastEntity();
        List<Long> ids =
                LongStream.rangeClosed(last + 1, last + entities.size()).boxed().toList();
        insert(entities, ids);
        documents.ids().noteInserted(ids.size());
        return ids;
    }

    /** Brings deleted entities back under the ids that they had. */
    void restore(List<Entity> entities) {
        long revision = insert(
                entities,
                entities.stream().map(entity -> requireNonNull(entity.id())).toList());
        for (Entity entity : entities) {
            database.execute("INSERT INTO presence VALUES (?, ?, 1)", revision, requireNonNull(entity.id()));
            database.execute(
                    "UPDATE entity SET inserted = coalesce((SELECT min(revision) FROM old_version WHERE entity = ?1), inserted) WHERE id = ?1",
                    requireNonNull(entity.id()));
        }
    }

    String author() {
        return author;
    }

    /** Returns the revision. */
    private long insert(List<Entity> entities, List<Long> ids) {
        DocumentBatch batch = new DocumentBatch(
                entities, new TargetIds(documents.ids(), search, entities, ids), documents.definitions());
        List<Document> added = batch.documents();
        requireFreePaths(entities, added);

        long revision = newRevision();
        List<EntityRow> rows = added.stream()
                .map(it -> new EntityRow(it.id(), Document.code(it.role()), documents.toJson(it)))
                .toList();
        database.insertAll(
                "INSERT OR ROLLBACK INTO entity", "(?, ?, ?, ?, CAST(? AS TEXT))", rows, (row, offset, it) -> {
                    row.setLong(offset + 1, it.id());
                    row.setInt(offset + 2, it.role());
                    row.setLong(offset + 3, revision);
                    row.setLong(offset + 4, revision);
                    row.setBytes(offset + 5, it.json());
                });
        IndexRows index = IndexRows.of(added, batch.definitions());
        // Terms that went in ahead of the held ones would keep SQLite from appending those, at half the cost.
        if (added.size() >= LARGE_BATCH || database.holdsTerms()) {
            index = index.handValuesTo(database.heldTerms());
        }
        index.insertInto(database);
        documents.setDefinitions(batch.definitions());
        return revision;
    }

    /**
     * Replaces entities.
     *
     * @param indexedUnder the data model under which the stored entities were indexed
     * @param withPins whether the entities were read with their {@link VersionPins}
     */
    void update(List<Entity> entities, StoredDefinitions indexedUnder, boolean withPins) {
        List<Document> before = stored(entities);
        List<Long> ids = before.stream().map(Document::id).toList();
        DocumentBatch batch = new DocumentBatch(
                entities, new TargetIds(documents.ids(), search, entities, ids), documents.definitions());
        List<Document> after = new ArrayList<>(batch.documents());
        requireFreePaths(entities, after);

        List<Document> changed = new ArrayList<>();
        for (int i = 0; i < after.size(); i++) {
            if (!withPins) {
                after.set(i, VersionPins.restore(after.get(i), before.get(i), batch.definitions(), indexedUnder));
            }
            if (!after.get(i).equals(before.get(i))) {
                changed.add(after.get(i));
            }
        }
        replace(changed);
        IndexRows oldRows = IndexRows.of(before, indexedUnder);
        IndexRows newRows = IndexRows.of(after, batch.definitions());
        oldRows.without(newRows).deleteFrom(database);
        newRows.without(oldRows).insertInto(database);
        documents.setDefinitions(batch.definitions());
    }

    private void replace(List<Document> changed) {
        if (changed.isEmpty()) {
            return;
        }
        long revision = newRevision();
        for (Document document : changed) {
            database.execute(
                    "INSERT OR ROLLBACK INTO old_version SELECT id, revision, ?, document FROM entity WHERE id = ?",
                    revision,
                    document.id());
            database.execute(
                    "UPDATE OR ROLLBACK entity SET revision = ?, document = CAST(? AS TEXT) WHERE id = ?",
                    revision,
                    documents.toJson(document),
                    document.id());
        }
    }

    /** What the entities replace, in their order. */
    private List<Document> stored(List<Entity> entities) {
        List<Long> ids =
                entities.stream().map(Entity::id).filter(Objects::nonNull).toList();
        Map<Long, Document> byId = documents.withIds(ids).stream().collect(toMap(Document::id, it -> it));
        List<Document> stored = new ArrayList<>();
        for (Entity entity : entities) {
            Document document = byId.get(entity.id());
            if (document == null) {
                throw new Refusal(entity, "it is not stored, so it cannot be updated");
            }
            if (document.id() < FIRST_USER_ID) {
                throw new Refusal(entity, "it is built in, and cannot be changed");
            }
            if (document.role() != entity.role()) {
                throw new Refusal(
                        entity, "it is stored as a " + document.role().label() + ", and a role cannot change");
            }
            stored.add(document);
        }
        return stored;
    }

    private void requireFreePaths(List<Entity> entities, List<Document> written) {
        Map<String, Entity> byPath = new HashMap<>();
        for (int i = 0; i < written.size(); i++) {
            String path = written.get(i).head().path();
            if (path != null && byPath.put(path, entities.get(i)) != null) {
                throw new Refusal(entities.get(i), "another File of the batch has the path " + Messages.quote(path));
            }
        }
        // A File of this batch gives up its old path.
        Set<Long> moving = written.stream()
                .filter(it -> it.head().path() != null)
                .map(Document::id)
                .collect(toSet());
        for (FileRow taken : search.files(byPath.keySet())) {
            Entity entity = byPath.get(taken.path());
            if (entity != null && !moving.contains(taken.entity())) {
                throw new Refusal(
                        entity, "the File " + taken.entity() + " has the path " + Messages.quote(taken.path()));
            }
        }
    }

    long newRevision() {
        long revision = documents.ids().takeRevision();
        database.executeSoon("INSERT OR ROLLBACK INTO revision (id, user) VALUES (?, ?)", revision, author);
        return revision;
    }
}
