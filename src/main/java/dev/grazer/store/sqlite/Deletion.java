package dev.grazer.store.sqlite;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.ListValues;
import dev.grazer.store.sqlite.Document.Meaning;
import dev.grazer.store.sqlite.Document.Use;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Removes entities inside the caller's transaction. */
record Deletion(Database database, Documents documents) {
    private static final String REQUIRED = """
            WITH doomed (id) AS MATERIALIZED (SELECT value FROM json_each(?))
            SELECT id FROM doomed AS target
            WHERE EXISTS (SELECT 1 FROM parent WHERE parent = target.id AND +child NOT IN doomed)
               OR EXISTS (SELECT 1 FROM term WHERE property = target.id AND +entity NOT IN doomed)
               OR EXISTS (SELECT 1 FROM term WHERE kind = 6 AND key = target.id AND +entity NOT IN doomed)""";

    /** No index holds datatypes. Quotes inside a JSON text are escaped, so these patterns match only real members. */
    private static final String WITH_TYPED_REFERENCES = """
            SELECT id, role, document FROM entity
            WHERE document GLOB '*"datatype":"[0-9]*' OR document GLOB '*"datatype":"LIST<[0-9]*'""";

    Set<Long> requiredByOthers(Set<Long> ids) {
        Set<Long> required = new HashSet<>(database.numbers(REQUIRED, ids.toString()));
        documents.ofDefinitions().stream()
                .filter(definition -> !ids.contains(definition.id()))
                .flatMap(Deletion::defaultTargets)
                .forEach(required::add);
        if (ids.stream().anyMatch(id -> documents.definitions().find(id) != null)) {
            database.select(WITH_TYPED_REFERENCES, row -> datatypes(documents.read(row), ids))
                    .forEach(required::addAll);
        }
        required.retainAll(ids);
        return required;
    }

    /** Removes them with all their versions. */
    void erase(Collection<Long> ids, long revision) {
        delete(ids, revision);
        ids.forEach(id -> database.execute("DELETE FROM old_version WHERE entity = ?", id));
        documents.forget();
    }

    /** Keeps their versions, so that they can be brought back. */
    void delete(Collection<Long> ids, long revision) {
        List<Document> doomed = documents.withIds(ids);
        IndexRows.of(doomed, documents.definitions()).deleteFrom(database);
        for (Document document : doomed) {
            database.execute(
                    "INSERT INTO old_version SELECT id, revision, ?, document FROM entity WHERE id = ?",
                    revision,
                    document.id());
            database.execute("INSERT INTO presence VALUES (?, ?, 0)", revision, document.id());
            database.execute("DELETE FROM entity WHERE id = ?", document.id());
            documents.ids().forget();
        }
    }

    /** The entities that have one of these as a value or as a parent. */
    List<Long> referrers(Collection<Long> ids) {
        Set<Long> found = new TreeSet<>();
        for (String sql :
                List.of("SELECT entity FROM term WHERE kind = 6 AND key", "SELECT child FROM parent WHERE parent")) {
            found.addAll(database.selectByKeys(sql + Database.IN_KEYS, ids, row -> row.getLong(1)));
        }
        documents.ofDefinitions().stream()
                .filter(definition -> defaultTargets(definition).anyMatch(ids::contains))
                .forEach(definition -> found.add(definition.id()));
        return List.copyOf(found);
    }

    private static Stream<Long> defaultTargets(Document definition) {
        Datatype datatype = definition.head().meaning().datatype();
        return datatype == null || !datatype.isReference()
                ? Stream.empty()
                : ListValues.items(definition.value()).stream()
                        .filter(item -> !item.isNull())
                        .map(VersionPins::target);
    }

    private static List<Long> datatypes(Document document, Set<Long> doomed) {
        if (doomed.contains(document.id())) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(document.head().meaning()),
                        document.uses().stream().map(Use::overrides))
                .flatMap(Deletion::typeNamedBy)
                .toList();
    }

    private static Stream<Long> typeNamedBy(Meaning meaning) {
        Datatype datatype = meaning.datatype();
        return datatype != null && datatype.namesEntity()
                ? Stream.of(Long.valueOf(datatype.element()))
                : Stream.empty();
    }
}
