package dev.grazer.store.sqlite;

import dev.grazer.cql.Filter;
import dev.grazer.cql.Operator;
import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.Query;
import dev.grazer.cql.Query.Kind;
import dev.grazer.cql.Subject;
import dev.grazer.cql.Subtypes;
import dev.grazer.cql.TextPattern;
import dev.grazer.entity.Entity;
import dev.grazer.entity.VersionReference;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryResult;
import dev.grazer.store.sqlite.QueryRun.Asker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers queries, inside the caller's transaction. */
final class QueryAnswers {
    private final Database database;
    private final Documents documents;
    private final ShortcutPrivacy privacy;
    private final LongSupplier seconds;
    private @Nullable Model model;
    private @Nullable Answer latest;

    private record Model(StoredDefinitions definitions, Subtypes subtypes) {}

    private record Question(Subject subject, boolean anyVersion, String user, String etag) {}

    /**
     * It is kept so that turning a page needs no second search.
     *
     * @param versions for ANY VERSION OF, all that match: the heads too
     */
    private record Answer(
            Question question, QueryMembers members, IdSet visible, IdSet matches, List<VersionReference> versions) {}

    QueryAnswers(Database database, Documents documents, ShortcutPrivacy privacy) {
        this(database, documents, privacy, () -> TimeUnit.NANOSECONDS.toSeconds(System.nanoTime()));
    }

    QueryAnswers(Database database, Documents documents, ShortcutPrivacy privacy, LongSupplier seconds) {
        this.database = database;
        this.documents = documents;
        this.privacy = privacy;
        this.seconds = seconds;
    }

    QueryResult answer(Query query, QueryPage page, String user) {
        if (!query.anyVersion()) {
            return answer(query, user, matches -> matches.slice(page.offset(), page.length()));
        }
        Answer answer = search(query, user);
        History history = new History(database, documents);
        return result(
                query,
                answer,
                answer.versions().size(),
                () -> answer.versions().stream()
                        .skip(page.offset())
                        .limit(page.length())
                        .flatMap(version -> history.find(version).stream())
                        .toList());
    }

    /** Old versions are not among them. */
    IdSet matches(Query query, String user) {
        return search(query, user).matches();
    }

    /** The result has the entities that the caller chooses among the matches. */
    QueryResult answer(Query query, String user, Function<IdSet, List<Long>> choice) {
        Answer answer = search(query, user);
        return result(query, answer, answer.matches().size(), () -> read(choice.apply(answer.matches())));
    }

    private QueryResult result(Query query, Answer answer, int total, Supplier<List<Entity>> page) {
        Kind kind = query.head().kind();
        List<Entity> entities = kind == Kind.COUNT ? List.of() : page.get();
        if (kind == Kind.SELECT) {
            QuerySelection selection = new QuerySelection(database, documents, model().subtypes(), answer.visible());
            entities = entities.stream()
                    .map(entity -> selection.cut(entity, query.head().columns()))
                    .toList();
        }
        return new QueryResult(total, entities, answer.question().etag());
    }

    private Answer search(Query query, String user) {
        String etag = database.select("SELECT token FROM revision ORDER BY id DESC LIMIT 1", row -> row.getString(1))
                .get(0);
        return search(new Question(query.subject(), query.anyVersion(), user, etag));
    }

    private Answer search(Question question) {
        if (latest == null || !latest.question().equals(question)) {
            QueryMembers members = latest != null && latest.question().etag().equals(question.etag())
                    ? latest.members()
                    : new QueryMembers(new QueryIndexes(database));
            Asker asker = new Asker(question.user(), visible(question), seconds);
            QueryRun run = new QueryRun(database, model().definitions(), model().subtypes(), members, asker);
            IdSet matches = run.find(question.subject());
            List<VersionReference> versions = new ArrayList<>();
            if (question.anyVersion()) {
                versions.addAll(new QueryVersions(database, documents, run, asker.visible()).find(question.subject()));
                matches.toList().forEach(id -> versions.add(new VersionReference(id, "HEAD")));
                versions.sort(Comparator.comparingLong(VersionReference::id));
            }
            latest = new Answer(question, members, asker.visible(), matches, versions);
        }
        return latest;
    }

    /**
     * The ids that a query may see. What is left out here is missing from results and counts, from the other end of
     * every reference in a filter, and from the columns that follow one.
     */
    private IdSet visible(Question question) {
        long first = isLookUp(question.subject()) ? 0 : DocumentSaver.FIRST_USER_ID;
        return IdSet.range(first, database.number("SELECT max(id) FROM entity")).without(IdSet.of(privacy.hidden()));
    }

    /** The built-in Properties are found only by a query for just their name or id. */
    private static boolean isLookUp(Subject subject) {
        if (subject.name() != null) {
            return subject.name() instanceof TextPattern text && !text.hasStars();
        }
        return subject.filter() instanceof Filter.Comparison comparison
                && comparison.operator() == Operator.EQUAL
                && OwnColumn.named(comparison.property()).isPresent();
    }

    private Model model() {
        StoredDefinitions current = documents.definitions();
        if (model == null || !model.definitions().equals(current)) {
            model = new Model(
                    current,
                    new Subtypes(documents.ofDefinitions().stream()
                            .map(documents::show)
                            .toList()));
        }
        return model;
    }

    private List<Entity> read(List<Long> ids) {
        return documents.withIds(ids).stream().map(documents::show).toList();
    }
}
