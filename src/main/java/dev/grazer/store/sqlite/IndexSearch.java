package dev.grazer.store.sqlite;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.grazer.entity.Conversions;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Role;
import dev.grazer.store.sqlite.IndexRows.FileRow;
import dev.grazer.store.sqlite.StoredDefinitions.Definition;
import dev.grazer.text.Names;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds entities through the indexes. */
final class IndexSearch {
    static final String BY_PATH = "SELECT path, entity FROM file WHERE path" + Database.IN_KEYS;
    static final String BY_TERM =
            "SELECT entity FROM term WHERE property = ? AND kind = (? + 0) AND key" + Database.IN_KEYS;
    static final String BY_TERM_AND_PARENT = """
            SELECT entity FROM term CROSS JOIN parent ON child = entity
            WHERE +parent IN (SELECT value FROM json_each(?)) AND property = ? AND kind = (? + 0) AND key""" + Database.IN_KEYS;
    static final String USERS = "SELECT entity FROM term WHERE property = ?";

    /**
     * An entity, and those of its descendants that have children. It hops from one distinct parent to the next, so that
     * it never visits the million records of a type.
     */
    static final String LINEAGE = """
            WITH RECURSIVE
              parents (id) AS (
                SELECT min(parent) FROM parent
                UNION ALL SELECT (SELECT min(parent) FROM parent WHERE parent > id) FROM parents WHERE id NOT NULL),
              links AS MATERIALIZED (SELECT child, parent FROM parents CROSS JOIN parent ON child = id),
              lineage (id) AS (SELECT ? UNION SELECT child FROM lineage JOIN links ON parent = id)
            SELECT id FROM lineage""";

    private final Database database;
    private final Documents documents;

    IndexSearch(Database database, Documents documents) {
        this.database = database;
        this.documents = documents;
    }

    List<FileRow> files(Collection<String> paths) {
        return database.selectByKeys(BY_PATH, paths, row -> new FileRow(row.getString(1), row.getLong(2)));
    }

    List<Document> named(Collection<String> names) {
        return withName(names, find(BY_TERM, names.stream().map(Term::of), Term.NAME));
    }

    List<Document> named(long type, Collection<String> names) {
        return withName(names, find(BY_TERM_AND_PARENT, names.stream().map(Term::of), lineage(type), Term.NAME));
    }

    List<Document> records(long type, Definition property, Collection<Value> values) {
        Stream<Term> terms = values.stream().flatMap(value -> terms(value, property.datatype()));
        return find(BY_TERM_AND_PARENT, terms, lineage(type), property.id()).stream()
                .filter(document -> document.role() == Role.RECORD)
                .toList();
    }

    /** The entities that have this property, in the order of their ids. */
    List<Long> usersOf(long property) {
        return database.numbers(USERS, property).stream().sorted().distinct().toList();
    }

    boolean hasRecords(long type) {
        return 1
                == database.number(
                        "SELECT EXISTS (SELECT 1 FROM parent WHERE role = 0 AND parent IN (SELECT value FROM json_each(?)))",
                        lineage(type));
    }

    private String lineage(long type) {
        return database.numbers(LINEAGE, type).toString();
    }

    private List<Document> find(String sql, Stream<Term> terms, Object... firstParameters) {
        Map<Integer, List<Object>> keysByKind =
                terms.distinct().collect(groupingBy(Term::kind, mapping(Term::key, toList())));
        List<Long> ids = new ArrayList<>();
        keysByKind.forEach((kind, keys) -> {
            Object[] parameters =
                    Stream.concat(Stream.of(firstParameters), Stream.of(kind)).toArray();
            ids.addAll(database.selectByKeys(sql, keys, row -> row.getLong(1), parameters));
        });
        return documents.withIds(ids);
    }

    private static Stream<Term> terms(Value value, Datatype datatype) {
        List<Value> items = ListValues.items(value);
        if (value.isNull() || items.isEmpty()) {
            return Stream.of(Term.NO_VALUE, Term.NULL_IN_LIST);
        }
        return items.stream().flatMap(item -> item.isNull() ? terms(NullValue.NULL, datatype) : term(item, datatype));
    }

    private static Stream<Term> term(Value item, Datatype datatype) {
        Value plain = item instanceof Entity target && target.id() != null ? Value.of(target.id()) : item;
        return Conversions.toElement(plain, datatype).flatMap(typed -> Term.of(typed, datatype, null)).stream();
    }

    /** The index of names also holds the values of the built-in property "name". */
    private static List<Document> withName(Collection<String> names, List<Document> found) {
        Set<String> wanted = names.stream().map(Names::fold).collect(Collectors.toSet());
        return found.stream()
                .filter(document -> document.head().name() != null
                        && wanted.contains(Names.fold(document.head().name())))
                .toList();
    }
}
