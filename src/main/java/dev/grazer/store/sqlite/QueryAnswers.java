package dev.grazer.store.sqlite;

import dev.grazer.cql.Filter;
import dev.grazer.cql.Operator;
import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.Query;
import dev.grazer.cql.Query.Kind;
import dev.grazer.cql.Subject;
import dev.grazer.cql.Subtypes;
import dev.grazer.entity.Entity;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryResult;
import dev.grazer.store.sqlite.QueryRun.Asker;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;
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

    private record Question(Subject subject, String user, String etag) {}

    /** It is kept so that turning a page needs no second search. */
    private record Answer(Question question, QueryMembers members, IdSet visible, IdSet matches) {}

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
        return answer(query, user, matches -> matches.slice(page.offset(), page.length()));
    }

    IdSet matches(Query query, String user) {
        return search(query, user).matches();
    }

    /** The result has the entities that the caller chooses among the matches. */
    QueryResult answer(Query query, String user, Function<IdSet, List<Long>> choice) {
        Answer answer = search(query, user);
        Kind kind = query.head().kind();
        List<Entity> entities = kind == Kind.COUNT ? List.of() : read(choice.apply(answer.matches()));
        if (kind == Kind.SELECT) {
            QuerySelection selection = new QuerySelection(database, documents, model().subtypes(), answer.visible());
            entities = entities.stream()
                    .map(entity -> selection.cut(entity, query.head().columns()))
                    .toList();
        }
        return new QueryResult(
                answer.matches().size(), entities, answer.question().etag());
    }

    private Answer search(Query query, String user) {
        String etag = database.select("SELECT token FROM revision ORDER BY id DESC LIMIT 1", row -> row.getString(1))
                .get(0);
        return search(new Question(query.subject(), user, etag));
    }

    private Answer search(Question question) {
        if (latest == null || !latest.question().equals(question)) {
            QueryMembers members = latest != null && latest.question().etag().equals(question.etag())
                    ? latest.members()
                    : new QueryMembers(new QueryIndexes(database));
            Asker asker = new Asker(question.user(), visible(question), seconds);
            QueryRun run = new QueryRun(database, model().definitions(), model().subtypes(), members, asker);
            latest = new Answer(question, members, asker.visible(), run.find(question.subject()));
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
            return !subject.name().hasStars();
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
