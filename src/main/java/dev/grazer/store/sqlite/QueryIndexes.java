package dev.grazer.store.sqlite;

import static dev.grazer.store.sqlite.IdSet.IN_RUN;
import static dev.grazer.store.sqlite.IdSet.RUNS;

import dev.grazer.cql.Filter;
import dev.grazer.cql.TextPattern;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The searches of a query that do not look at values: by reference, path and history. Each reads one
 * index, and returns all its ids in one row, which is several times faster than a row for each.
 */
final class QueryIndexes {
    /** Ends a condition on the column before it. No text in UTF-8 has the byte FF. */
    static final String STARTS_WITH = " BETWEEN ?1 AND ?1 || x'ff'";

    static final String SOURCES = "SELECT group_concat(entity) FROM" + RUNS
            + "CROSS JOIN term INDEXED BY reference_by_target WHERE kind = 6 AND term.key" + IN_RUN;
    static final String TARGETS = "SELECT group_concat(term.key) FROM" + RUNS
            + "CROSS JOIN term INDEXED BY reference_by_source WHERE kind = 6 AND entity" + IN_RUN;
    static final String SOURCES_THROUGH = "SELECT group_concat(entity) FROM" + RUNS
            + "CROSS JOIN term WHERE property = ? AND kind = (6 + 0) AND term.key" + IN_RUN;
    static final String TARGETS_THROUGH = TARGETS + " AND property IN (SELECT value FROM json_each(?))";

    static final String PATHS = "SELECT path, entity FROM file WHERE path" + STARTS_WITH + " AND instr(path, ?2)";
    static final String INSERTED =
            "SELECT group_concat(entity.id) FROM" + RUNS + "CROSS JOIN entity WHERE inserted" + IN_RUN;
    static final String UPDATED =
            "SELECT group_concat(entity) FROM" + RUNS + "CROSS JOIN old_version WHERE replaced_by" + IN_RUN;

    private final Database database;

    QueryIndexes(Database database) {
        this.database = database;
    }

    /** Runs a statement whose one row is a {@code group_concat} of ids. */
    IdSet ids(String sql, Object... parameters) {
        return database.select(sql, row -> IdSet.parse(row.getBytes(1)), parameters)
                .get(0);
    }

    long number(String sql, Object... parameters) {
        return database.number(sql, parameters);
    }

    /** Runs a statement whose rows are a text and an id, and keeps the ids whose text passes. */
    IdSet passing(Predicate<String> test, String sql, Object... parameters) {
        // A row that fails stands as 0, which no entity and no user's write has as its id.
        return IdSet.of(database.select(sql, row -> test.test(row.getString(1)) ? row.getLong(2) : 0, parameters))
                .without(IdSet.range(0, 0));
    }

    /** The entities that refer to one of the targets. */
    IdSet sources(IdSet targets) {
        return ids(SOURCES, targets.runs());
    }

    IdSet sources(IdSet targets, Set<Long> properties) {
        String runs = targets.runs();
        return IdSet.union(properties, property -> ids(SOURCES_THROUGH, runs, property));
    }

    /** The entities that one of the sources refers to. */
    IdSet targets(IdSet sources) {
        return ids(TARGETS, sources.runs());
    }

    IdSet targets(IdSet sources, Set<Long> properties) {
        return ids(TARGETS_THROUGH, sources.runs(), properties.toString());
    }

    /** The Files whose path fits. */
    IdSet storedAt(TextPattern written) {
        TextPattern pattern = relative(written);
        Predicate<String> test = pathTest(written);
        String part = relative(pattern.longestLiteral());
        List<String> starts =
                pattern.prefix().isEmpty() ? List.of("") : List.of(pattern.prefix(), "/" + pattern.prefix());
        return IdSet.union(starts, start -> passing(test, PATHS, start, part));
    }

    /** The slash at the start is optional, in the pattern and in the store. */
    static Predicate<String> pathTest(TextPattern written) {
        Predicate<String> fits = relative(written).forPaths();
        // Two stars at the start can stand for the slash, so "**/a" finds "/a".
        return written.text().startsWith("**")
                ? path -> fits.test("/" + relative(path))
                : path -> fits.test(relative(path));
    }

    private static TextPattern relative(TextPattern written) {
        List<String> literals = new ArrayList<>(written.literals());
        if (written.text().endsWith("/")) {
            Collections.addAll(literals, "", "");
        }
        literals.set(0, relative(written.prefix()));
        return new TextPattern(literals);
    }

    IdSet written(Filter.History history, String me) {
        IdSet revisions = passing(
                history.users().askedBy(me),
                "SELECT user, id FROM revision WHERE time >= ? AND time < ?",
                millisecondsUp(history.start()),
                millisecondsUp(history.end()));
        return ids(history.event() == Filter.Event.INSERTED ? INSERTED : UPDATED, revisions.runs());
    }

    private static long millisecondsUp(Instant instant) {
        return instant.plusNanos(999_999).toEpochMilli();
    }

    private static String relative(String path) {
        return path.startsWith("/") ? path.substring(1) : path;
    }
}
