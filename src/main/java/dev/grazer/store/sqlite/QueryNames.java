package dev.grazer.store.sqlite;

import dev.grazer.cql.Operator;
import dev.grazer.cql.Subject;
import dev.grazer.cql.TextPattern;
import dev.grazer.entity.Role;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the entities that a name stands for in one query: those that have it, and all their descendants. */
final class QueryNames {
    private static final Pattern ID = Pattern.compile("[1-9][0-9]*");

    private final QueryIndexes indexes;
    private final QueryTerms terms;
    private final IdSet visible;
    private @Nullable IdSet parents;

    QueryNames(QueryIndexes indexes, QueryTerms terms, IdSet visible) {
        this.indexes = indexes;
        this.terms = terms;
        this.visible = visible;
    }

    /** Those of the candidates that have one of the roles, and the name or id, or an ancestor with it. */
    IdSet find(Set<Role> roles, @Nullable TextPattern name, IdSet candidates) {
        if (name == null) {
            return indexes.withRole(roles, candidates);
        }
        IdSet named = terms.like(Term.NAME, name, visible);
        if (ID.matcher(name.text()).matches()) {
            named = named.or(QueryIds.compare(Operator.EQUAL, name.text(), visible));
        }
        return indexes.withRole(roles, named.and(candidates)).or(indexes.children(lineage(named), roles, candidates));
    }

    /** Those of the entities and their descendants that have children. */
    private IdSet lineage(IdSet ancestors) {
        if (parents == null) {
            parents = indexes.parents();
        }
        IdSet found = IdSet.EMPTY;
        IdSet generation = ancestors.and(parents);
        while (!generation.isEmpty()) {
            found = found.or(generation);
            generation = indexes.children(generation, Subject.ALL_ROLES, parents.without(found));
        }
        return found;
    }
}
