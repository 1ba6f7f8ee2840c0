package dev.grazer.store.sqlite;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Role;
import dev.grazer.store.sqlite.Document.Head;
import dev.grazer.store.sqlite.Document.Use;
import dev.grazer.store.sqlite.StoredDefinitions.Definition;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the documents of a store, and shows them as entities. */
final class Documents {
    private static final String SELECT = "SELECT id, role, document FROM entity WHERE ";
    static final String BY_ID = SELECT + "id" + Database.IN_KEYS + " ORDER BY id";
    static final String DEFINITIONS = SELECT + "role IN (2, 3) ORDER BY +id";
    static final String NEXT_RECORDS = SELECT + "id > ? AND +role IN (0, 1) ORDER BY id LIMIT 500";

    private final Database database;
    private final OriginNames labels;
    private final KnownIds ids;
    private @Nullable StoredDefinitions definitions;

    Documents(Database database) {
        this.database = database;
        this.labels = new OriginNames(database);
        this.ids = new KnownIds(database);
    }

    /** Drops what was read, after another writer's commit or an undone write. */
    void forget() {
        definitions = null;
        labels.forget();
        ids.forget();
    }

    KnownIds ids() {
        return ids;
    }

    StoredDefinitions definitions() {
        if (definitions == null) {
            definitions = new StoredDefinitions(ofDefinitions().stream()
                    .map(it -> Definition.of(
                            it.id(), it.role(), it.head().name(), it.head().meaning()))
                    .toList());
        }
        return definitions;
    }

    /** Takes note of a write. */
    void setDefinitions(StoredDefinitions written) {
        definitions = written;
    }

    List<Document> ofDefinitions() {
        return database.select(DEFINITIONS, this::read);
    }

    /** Each once, in the order of their ids. */
    List<Document> withIds(Collection<Long> ids) {
        return database.selectByKeys(BY_ID, ids.stream().sorted().distinct().toList(), this::read);
    }

    /** The next few Records and Files, in the order of their ids. */
    List<Document> recordsAfter(long id) {
        return database.select(NEXT_RECORDS, this::read, id);
    }

    byte[] toJson(Document document) {
        return DocumentWriter.write(document, labels);
    }

    Entity show(Document document) {
        StoredDefinitions model = definitions();
        Head head = document.head();
        Datatype datatype = head.meaning().datatype();
        Entity entity = new Entity(document.role())
                .setId(document.id())
                .setName(head.name())
                .setDescription(head.meaning().description())
                .setDatatype(datatype == null ? null : model.show(datatype))
                .setUnit(head.meaning().unit())
                .setValue(VersionPins.show(document.value(), datatype))
                .setPath(head.path())
                .setSize(head.size())
                .setChecksum(head.checksum())
                .setOrigin(head.origin());
        for (long parent : document.parents()) {
            entity.parents().add(new Parent(parent, nameOf(parent), Inheritance.NONE));
        }
        for (Use use : document.uses()) {
            entity.properties().add(model.show(use));
        }
        return entity;
    }

    private @Nullable String nameOf(long parent) {
        Definition definition = definitions().find(parent);
        if (definition != null) {
            return definition.name();
        }
        return withIds(List.of(parent)).stream()
                .findFirst()
                .orElseThrow(() -> database.failures().damaged(null))
                .head()
                .name();
    }

    /** Reads a row that has the id, the role and the document. */
    Document read(ResultSet row) throws SQLException {
        byte[] json = row.getBytes(3);
        if (json == null) {
            throw database.failures().damaged(null);
        }
        try {
            Role role = Document.role(row.getInt(2));
            return DocumentReader.read(row.getLong(1), role, json, labels);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw database.failures().damaged(e);
        }
    }
}
