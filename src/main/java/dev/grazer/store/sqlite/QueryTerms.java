package dev.grazer.store.sqlite;

import dev.grazer.cql.Operator;
import dev.grazer.cql.TextPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The searches of a query in the index of values. */
final class QueryTerms {
    static final String BY_VALUE = "SELECT group_concat(entity) FROM term WHERE property = ? AND ";
    static final String TEXTS = "SELECT key, entity FROM term WHERE property = ?3 AND kind = 1 AND key"
            + QueryIndexes.STARTS_WITH + " AND instr(key, ?2)";
    static final String HAS_REFERENCES = "SELECT EXISTS (SELECT 1 FROM term WHERE property = ? AND kind = (6 + 0))";

    private final Database database;
    private final QueryIndexes indexes;

    QueryTerms(Database database, QueryIndexes indexes) {
        this.database = database;
        this.indexes = indexes;
    }

    /** Those of the candidates that have such a term. */
    IdSet having(long property, TermCondition condition, IdSet candidates) {
        TermCondition narrowed = condition.hasOneKey()
                ? condition.and("entity BETWEEN ? AND ?", candidates.first(), candidates.last())
                : condition;
        List<Object> parameters = new ArrayList<>(List.of(property));
        parameters.addAll(narrowed.parameters());
        return indexes.ids(BY_VALUE + narrowed.sql(), parameters.toArray()).and(candidates);
    }

    /** Those of the candidates that have a text which the pattern covers, in any letter case. */
    IdSet like(long property, TextPattern written, IdSet candidates) {
        TextPattern pattern = written.folded();
        if (!pattern.hasStars()) {
            return having(property, TermCondition.key(TermCondition.TEXT, Operator.EQUAL, pattern.text()), candidates);
        }
        return indexes.passing(pattern.forTexts(), TEXTS, pattern.prefix(), pattern.longestLiteral(), property)
                .and(candidates);
    }

    boolean hasReferences(long property) {
        return database.number(HAS_REFERENCES, property) == 1;
    }

    /** Those of the candidates whose name, in lower case, passes the test. */
    IdSet named(Predicate<String> test, IdSet candidates) {
        return indexes.passing(test, TEXTS, "", "", Term.NAME).and(candidates);
    }
}
