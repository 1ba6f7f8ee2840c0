package dev.grazer.store.sqlite;

import dev.grazer.cql.Filter;
import dev.grazer.cql.NamePattern;
import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.Subject;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.VersionReference;
import dev.grazer.store.sqlite.Document.Use;
import dev.grazer.text.Names;
import dev.grazer.text.value.TextValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the old versions that match ANY VERSION OF. The store has no index of them, so they are read piece by piece, and
 * each piece is indexed in memory, where a version's place in it stands for an id. Parents and the other ends of
 * references count as they are today.
 */
final class QueryVersions {
    private static final String NEXT = """
            SELECT id, role, old.document, old.revision, token
            FROM old_version AS old CROSS JOIN entity ON entity.id = old.entity
            CROSS JOIN (SELECT id AS number, token FROM revision) ON number = old.revision
            WHERE (old.entity, old.revision) > (?, ?) ORDER BY old.entity, old.revision LIMIT 5000""";

    private final Database database;
    private final Documents documents;
    private final QueryRun heads;
    private final IdSet visible;
    private final Map<Filter, Predicate<OldVersion>> tests = new HashMap<>();

    private record OldVersion(Document document, long revision, String token) {
        VersionReference reference() {
            return new VersionReference(document.id(), History.versionId(token, document.id()));
        }
    }

    QueryVersions(Database database, Documents documents, QueryRun heads, IdSet visible) {
        this.database = database;
        this.documents = documents;
        this.heads = heads;
        this.visible = visible;
    }

    /** In the order of their ids, the oldest version of each first. */
    List<VersionReference> find(Subject subject) {
        Predicate<Document> isNamed = subject.name() == null ? any -> true : nameTest(subject.name());
        List<VersionReference> found = new ArrayList<>();
        for (List<OldVersion> piece = after(0, 0); !piece.isEmpty(); piece = after(piece.get(piece.size() - 1))) {
            heads.checkTime();
            List<OldVersion> named = piece.stream()
                    .filter(it -> subject.roles().contains(it.document().role()))
                    .filter(it -> visible.contains(it.document().id()) && isNamed.test(it.document()))
                    .toList();
            (subject.filter() == null || named.isEmpty() ? named : filter(subject.filter(), named))
                    .forEach(it -> found.add(it.reference()));
        }
        return found;
    }

    private List<OldVersion> after(OldVersion last) {
        return after(last.document().id(), last.revision());
    }

    private List<OldVersion> after(long id, long revision) {
        return database.select(
                NEXT, row -> new OldVersion(documents.read(row), row.getLong(4), row.getString(5)), id, revision);
    }

    private Predicate<Document> nameTest(NamePattern name) {
        Predicate<String> fits = heads.inTime(name.forFoldedNames());
        IdSet byId = heads.withId(name);
        IdSet lineage = heads.named(Subject.ALL_ROLES, name, visible);
        return old -> byId.contains(old.id())
                || old.parents().stream().anyMatch(lineage::contains)
                || (old.head().name() != null && fits.test(Names.fold(old.head().name())));
    }

    private List<OldVersion> filter(Filter filter, List<OldVersion> piece) {
        try (Database index = Database.open(":memory:", database.failures())) {
            Format.CURRENT.migrate(index);
            index.execute("DELETE FROM term");
            List<Document> numbered = IntStream.range(0, piece.size())
                    .mapToObj(place -> indexable(piece.get(place).document(), place + 1))
                    .toList();
            IndexRows rows = IndexRows.of(numbered, documents.definitions());
            new IndexRows(List.of(), List.of(), rows.terms()).insertInto(index);
            QueryRun values = heads.overVersions(index);
            IdSet matches = heads.combine(filter, IdSet.range(1, piece.size()), (single, among) -> {
                if (isOnValues(single)) {
                    return values.single(single, among, () -> among);
                }
                Predicate<OldVersion> test = tests.computeIfAbsent(single, this::test);
                return IdSet.of(among.toList().stream()
                        .filter(number -> test.test(piece.get(number.intValue() - 1)))
                        .toList());
            });
            return matches.toList().stream()
                    .map(number -> piece.get(number.intValue() - 1))
                    .toList();
        }
    }

    /** It lacks the values whose property has been deleted since, or has another datatype now. */
    private Document indexable(Document old, long number) {
        StoredDefinitions model = documents.definitions();
        List<Use> uses = old.uses().stream()
                .filter(use ->
                        model.find(use.property()) != null && StoredValues.fit(use.value(), model.datatypeOf(use)))
                .toList();
        return new Document(number, old.role(), old.head(), old.value(), List.of(), uses);
    }

    private static boolean isOnValues(Filter filter) {
        return filter instanceof Filter.References
                || (filter instanceof Filter.OnProperty on
                        && OwnColumn.named(on.property()).orElse(null) != OwnColumn.ID);
    }

    private Predicate<OldVersion> test(Filter filter) {
        if (filter instanceof Filter.StoredAt stored) {
            Predicate<String> fits = QueryIndexes.pathTest(stored.path());
            return old -> old.document().head().path() != null
                    && fits.test(old.document().head().path());
        }
        if (filter instanceof Filter.ReferencedBy referenced) {
            Set<VersionReference> pinned = pinsOf(referenced);
            return old -> pinned.contains(old.reference());
        }
        // The id and the history belong to the entity, and so to all its versions.
        IdSet entities = heads.single(filter, visible, () -> visible);
        return old -> entities.contains(old.document().id());
    }

    /** A plain reference leads to the head, so only a pin refers to an old version. */
    private Set<VersionReference> pinsOf(Filter.ReferencedBy referenced) {
        QueryIndexes indexes = new QueryIndexes(database);
        IdSet sources = heads.find(referenced.sources())
                .and(indexes.sources(indexes.ids("SELECT group_concat(entity) FROM old_version")));
        Set<Long> through = referenced.property() == null ? null : heads.properties(referenced.property());
        Set<VersionReference> pins = new HashSet<>();
        for (long offset = 0; offset < sources.size(); offset += 5000) {
            documents.withIds(sources.slice(offset, 5000)).stream()
                    .flatMap(source -> source.uses().stream())
                    .filter(use -> documents.definitions().datatypeOf(use).isReference())
                    .filter(use -> through == null
                            || through.contains(use.property())
                            || (use.name() != null
                                    && through.contains(OwnNameIndex.property(use.name(), use.property()))))
                    .flatMap(use -> ListValues.items(use.value()).stream())
                    .filter(TextValue.class::isInstance)
                    .forEach(pin -> VersionReference.parse(pin.text()).ifPresent(pins::add));
        }
        return pins;
    }
}
