package dev.grazer.store.sqlite;

import dev.grazer.cql.Filter;
import dev.grazer.cql.Operator;
import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.Subject;
import dev.grazer.cql.Subtypes;
import dev.grazer.cql.TextPattern;
import dev.grazer.entity.Role;
import dev.grazer.text.Limit;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ids that match one query. Each filter is a search in an index, and AND, OR and NOT work on the sets of ids
 * that come back. One statement for the whole query would join row by row, which takes seconds on a million records.
 */
final class QueryRun {
    /** It is checked between filters. */
    static final Limit SECONDS = new Limit("query-seconds", 120);

    private static final Pattern ID = Pattern.compile("[1-9][0-9]*");

    private final QueryIndexes indexes;
    private final QueryTerms terms;
    private final QueryMembers members;
    private final StoredDefinitions definitions;
    private final Subtypes subtypes;
    private final Asker asker;
    private final long deadline;

    /**
     * Who asks.
     *
     * @param visible the ids that the query may see, in its result and at the other end of any reference
     * @param seconds a clock
     */
    record Asker(String name, IdSet visible, LongSupplier seconds) {}

    QueryRun(Database database, StoredDefinitions definitions, Subtypes subtypes, QueryMembers members, Asker asker) {
        this.indexes = new QueryIndexes(database);
        this.terms = new QueryTerms(database, indexes);
        this.members = members;
        this.definitions = definitions;
        this.subtypes = subtypes;
        this.asker = asker;
        this.deadline = asker.seconds().getAsLong() + SECONDS.value();
    }

    IdSet find(Subject subject) {
        return find(subject, asker::visible);
    }

    /** The filter goes first: it mostly leaves few entities, and only those are checked for their role and name. */
    private IdSet find(Subject subject, Supplier<IdSet> field) {
        Supplier<IdSet> peers = () -> named(subject.roles(), subject.name(), field.get());
        IdSet filtered = subject.filter() == null ? asker.visible() : filter(subject.filter(), asker.visible(), peers);
        return named(subject.roles(), subject.name(), filtered);
    }

    /** Those of the candidates that have one of the roles, and the name or id, or an ancestor with it. */
    private IdSet named(Set<Role> roles, @Nullable TextPattern name, IdSet candidates) {
        if (name == null) {
            return members.withRole(roles, candidates);
        }
        IdSet bearers = terms.like(Term.NAME, name, asker.visible());
        if (ID.matcher(name.text()).matches()) {
            bearers = bearers.or(QueryIds.compare(Operator.EQUAL, name.text(), asker.visible()));
        }
        return members.withRole(roles, bearers.and(candidates)).or(members.descendants(bearers, roles, candidates));
    }

    /**
     * Those of the candidates for which the filter holds.
     *
     * @param peers the entities among which a value is the greatest or smallest
     */
    private IdSet filter(Filter filter, IdSet candidates, Supplier<IdSet> peers) {
        if (candidates.isEmpty()) {
            return candidates;
        }
        if (asker.seconds().getAsLong() > deadline) {
            throw SECONDS.exceeded("seconds for one query");
        }
        if (filter instanceof Filter.And and) {
            IdSet left = candidates;
            for (Filter part : and.filters()) {
                left = filter(part, left, peers);
            }
            return left;
        }
        if (filter instanceof Filter.Or or) {
            return IdSet.union(or.filters(), part -> filter(part, candidates, peers));
        }
        if (filter instanceof Filter.Not not) {
            return candidates.without(filter(not.filter(), candidates, peers));
        }
        return filter instanceof Filter.OnProperty onProperty
                ? onProperty(onProperty, candidates, peers)
                : onEntity(filter).and(candidates);
    }

    private IdSet onEntity(Filter filter) {
        if (filter instanceof Filter.References references) {
            return referring(references.property(), references.targets());
        }
        if (filter instanceof Filter.ReferencedBy referenced) {
            IdSet sources = find(referenced.sources());
            return referenced.property() == null
                    ? indexes.targets(sources)
                    : indexes.targets(sources, properties(referenced.property()));
        }
        return filter instanceof Filter.StoredAt stored
                ? indexes.storedAt(stored.path())
                : indexes.written((Filter.History) filter, asker.name());
    }

    private IdSet referring(@Nullable String property, Subject targets) {
        if (property == null) {
            return indexes.sources(find(targets));
        }
        Set<Long> properties = properties(property);
        // In "sample WITH THE GREATEST mass", no name says among which entities, so the property does.
        Supplier<IdSet> field = targets.name() != null
                ? asker::visible
                : () -> indexes.targets(asker.visible(), properties).and(asker.visible());
        return indexes.sources(find(targets, field), properties);
    }

    private IdSet onProperty(Filter.OnProperty filter, IdSet candidates, Supplier<IdSet> peers) {
        OwnColumn own = OwnColumn.named(filter.property()).orElse(null);
        if (own == OwnColumn.ID) {
            return QueryIds.filter(filter, candidates, peers);
        }
        if (filter instanceof Filter.IsNull && (own == OwnColumn.NAME || own == OwnColumn.DESCRIPTION)) {
            return candidates.without(onProperty(new Filter.IsNotNull(filter.property()), candidates, peers));
        }
        Set<Long> properties = properties(filter.property());
        return filter instanceof Filter.Extreme extreme
                ? terms.extreme(properties, extreme.greatest(), peers.get()).and(candidates)
                : IdSet.union(properties, property -> onValues(filter, property, candidates));
    }

    private IdSet onValues(Filter.OnProperty filter, long property, IdSet candidates) {
        if (filter instanceof Filter.Comparison comparison) {
            String unit = definitions.get(property).unit();
            return IdSet.union(
                            TermCondition.comparing(comparison.operator(), comparison.value(), unit),
                            condition -> terms.having(property, condition, candidates))
                    .or(comparingTargets(comparison, property).and(candidates));
        }
        if (filter instanceof Filter.Like like) {
            return terms.like(property, like.pattern(), candidates);
        }
        if (filter instanceof Filter.Has) {
            return terms.having(property, TermCondition.ANY, candidates);
        }
        return terms.having(
                property, filter instanceof Filter.IsNull ? TermCondition.NULL : TermCondition.NOT_NULL, candidates);
    }

    private IdSet comparingTargets(Filter.Comparison comparison, long property) {
        boolean equal = comparison.operator() == Operator.EQUAL;
        if ((!equal && comparison.operator() != Operator.NOT_EQUAL) || !terms.hasReferences(property)) {
            return IdSet.EMPTY;
        }
        IdSet named = named(Subject.ALL_ROLES, TextPattern.exactly(comparison.value()), asker.visible());
        return indexes.sources(equal ? named : asker.visible().without(named), Set.of(property));
    }

    private Set<Long> properties(String name) {
        OwnColumn own = OwnColumn.named(name).orElse(null);
        if (own == OwnColumn.NAME) {
            return Set.of(Term.NAME);
        }
        return own == OwnColumn.DESCRIPTION ? Set.of(Term.DESCRIPTION) : subtypes.of(name);
    }
}
