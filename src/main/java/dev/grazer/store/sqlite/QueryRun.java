package dev.grazer.store.sqlite;

import dev.grazer.cql.Filter;
import dev.grazer.cql.NamePattern;
import dev.grazer.cql.Operator;
import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.Subject;
import dev.grazer.cql.Subtypes;
import dev.grazer.cql.TextPattern;
import dev.grazer.entity.Role;
import dev.grazer.text.Limit;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ids that match one query. Each filter is a search in an index, and AND, OR and NOT work on the sets of ids
 * that come back. One statement for the whole query would join row by row, which takes seconds on a million records.
 */
final class QueryRun {
    /** It is checked between filters, and between the names that a regular expression is tried on. */
    static final Limit SECONDS = new Limit("query-seconds", 120);

    private static final Pattern ID = Pattern.compile("[1-9][0-9]*");

    private final Database database;
    private final QueryIndexes indexes;
    private final QueryTerms terms;
    private final QueryMembers members;
    private final StoredDefinitions definitions;
    private final Subtypes subtypes;
    private final Asker asker;
    private final long deadline;

    /** The run that looks at the other end of a reference: this one, unless this one searches old versions. */
    private final QueryRun others;

    /**
     * Who asks.
     *
     * @param visible the ids that the query may see, in its result and at the other end of any reference
     * @param seconds a clock
     */
    record Asker(String name, IdSet visible, LongSupplier seconds) {}

    QueryRun(Database database, StoredDefinitions definitions, Subtypes subtypes, QueryMembers members, Asker asker) {
        this.database = database;
        this.others = this;
        this.indexes = new QueryIndexes(database);
        this.terms = new QueryTerms(database, indexes);
        this.members = members;
        this.definitions = definitions;
        this.subtypes = subtypes;
        this.asker = asker;
        this.deadline = asker.seconds().getAsLong() + SECONDS.value();
    }

    private QueryRun(QueryRun heads, Database versions) {
        this.database = versions;
        this.others = heads;
        this.indexes = new QueryIndexes(versions);
        this.terms = new QueryTerms(versions, indexes);
        this.members = heads.members;
        this.definitions = heads.definitions;
        this.subtypes = heads.subtypes;
        this.asker = heads.asker;
        this.deadline = heads.deadline;
    }

    /** A run for the filters on values, over a database that has the terms of old versions. */
    QueryRun overVersions(Database versions) {
        return new QueryRun(this, versions);
    }

    IdSet find(Subject subject) {
        return find(subject, asker::visible);
    }

    /** The filter goes first: it mostly leaves few entities, and only those are checked for their role and name. */
    private IdSet find(Subject subject, Supplier<IdSet> field) {
        Supplier<IdSet> peers = () -> named(subject.roles(), subject.name(), field.get());
        IdSet filtered = subject.filter() == null
                ? asker.visible()
                : combine(subject.filter(), asker.visible(), (single, among) -> single(single, among, peers));
        return named(subject.roles(), subject.name(), filtered);
    }

    /** Those of the candidates that have one of the roles, and the name or id, or an ancestor with it. */
    IdSet named(Set<Role> roles, @Nullable NamePattern name, IdSet candidates) {
        if (name == null) {
            return members.withRole(roles, candidates);
        }
        IdSet bearers = name instanceof TextPattern text
                ? terms.like(Term.NAME, text, asker.visible()).or(withId(name))
                : terms.named(inTime(name.forFoldedNames()), asker.visible());
        return members.withRole(roles, bearers.and(candidates)).or(members.descendants(bearers, roles, candidates));
    }

    /** The entity whose id the name spells, if it does. */
    IdSet withId(NamePattern name) {
        return name instanceof TextPattern text && ID.matcher(text.text()).matches()
                ? QueryIds.compare(Operator.EQUAL, text.text(), asker.visible())
                : IdSet.EMPTY;
    }

    /** A regular expression can take long on each name. */
    Predicate<String> inTime(Predicate<String> test) {
        return text -> {
            checkTime();
            return test.test(text);
        };
    }

    void checkTime() {
        if (asker.seconds().getAsLong() > deadline) {
            throw SECONDS.exceeded("seconds for one query");
        }
    }

    /** Those of the candidates for which the filter holds, given the answers to what AND, OR and NOT join. */
    IdSet combine(Filter filter, IdSet candidates, BiFunction<Filter, IdSet, IdSet> single) {
        if (candidates.isEmpty()) {
            return candidates;
        }
        checkTime();
        if (filter instanceof Filter.And and) {
            IdSet left = candidates;
            for (Filter part : and.filters()) {
                left = combine(part, left, single);
            }
            return left;
        }
        if (filter instanceof Filter.Or or) {
            return IdSet.union(or.filters(), part -> combine(part, candidates, single));
        }
        if (filter instanceof Filter.Not not) {
            return candidates.without(combine(not.filter(), candidates, single));
        }
        return single.apply(filter, candidates);
    }

    /**
     * Those of the candidates for which one filter holds.
     *
     * @param peers the entities among which a value is the greatest or smallest
     */
    IdSet single(Filter filter, IdSet candidates, Supplier<IdSet> peers) {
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
            return indexes.sources(others.find(targets));
        }
        Set<Long> properties = properties(property);
        // In "sample WITH THE GREATEST mass", no name says among which entities, so the property does.
        Supplier<IdSet> field = targets.name() != null
                ? asker::visible
                : () -> others.indexes.targets(asker.visible(), properties).and(asker.visible());
        return indexes.sources(others.find(targets, field), properties);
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
                ? new QueryExtremes(database, terms, definitions)
                        .find(properties, extreme.greatest(), peers.get())
                        .and(candidates)
                : IdSet.union(properties, property -> onValues(filter, property, candidates));
    }

    private IdSet onValues(Filter.OnProperty filter, long property, IdSet candidates) {
        if (filter instanceof Filter.Comparison comparison) {
            String unit = definitions.get(OwnNameIndex.definition(property)).unit();
            return IdSet.union(
                            TermCondition.comparing(comparison.operator(), comparison.value(), unit),
                            condition -> terms.having(property, condition, candidates))
                    .or(comparingTargets(comparison, property).and(candidates));
        }
        if (filter instanceof Filter.Like like) {
            return terms.like(property, like.pattern(), candidates)
                    .or(IdSet.union(
                            TermCondition.truthsLike(like.pattern()), it -> terms.having(property, it, candidates)));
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
        IdSet named = others.named(Subject.ALL_ROLES, TextPattern.exactly(comparison.value()), asker.visible());
        return indexes.sources(equal ? named : asker.visible().without(named), Set.of(property));
    }

    Set<Long> properties(String name) {
        OwnColumn own = OwnColumn.named(name).orElse(null);
        if (own == OwnColumn.NAME) {
            return Set.of(Term.NAME);
        }
        if (own == OwnColumn.DESCRIPTION) {
            return Set.of(Term.DESCRIPTION);
        }
        Set<Long> properties = new HashSet<>(subtypes.of(name));
        properties.addAll(OwnNameIndex.properties(name, database));
        return properties;
    }
}
