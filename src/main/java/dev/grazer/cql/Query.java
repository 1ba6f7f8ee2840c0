package dev.grazer.cql;

import dev.grazer.text.Limit;
import java.util.List;

/**
 * A query in CQL, as its syntax tree.
 *
 * @param anyVersion whether it searches the old versions too
 */
public record Query(Head head, Subject subject, boolean anyVersion) {
    public static final Limit LENGTH = new Limit("query-length", 200_000);

    /** Parentheses, negations and sub-filters each add a level, and so does each dot of a column. */
    public static final Limit DEPTH = new Limit("query-depth", 50);

    public Query(Head head, Subject subject) {
        this(head, subject, false);
    }

    /**
     * Reads a query.
     *
     * @throws QuerySyntaxException if it is none, or is past a limit
     */
    public static Query parse(String text) {
        return new TreeBuilder(text).query(new StrictParser(text).query());
    }

    /** Reads only up to the end of the head, since a server may know filters that Grazer does not. */
    public static Head parseHead(String text) {
        return new TreeBuilder(text).head(new StrictParser(text).head());
    }

    public enum Kind {
        FIND,
        COUNT,
        SELECT
    }

    /**
     * What is wanted of the entities that match.
     *
     * @param columns none but for {@code SELECT}
     */
    public record Head(Kind kind, List<Selector> columns) {
        public Head {
            columns = List.copyOf(columns);
        }
    }
}
