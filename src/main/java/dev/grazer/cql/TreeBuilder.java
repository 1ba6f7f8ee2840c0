package dev.grazer.cql;

import dev.grazer.cql.Query.Head;
import dev.grazer.cql.Query.Kind;
import dev.grazer.cql.grammar.CqlParser;
import dev.grazer.cql.grammar.CqlParser.ColumnContext;
import dev.grazer.cql.grammar.CqlParser.ComparisonContext;
import dev.grazer.cql.grammar.CqlParser.ConditionContext;
import dev.grazer.cql.grammar.CqlParser.EntitiesContext;
import dev.grazer.cql.grammar.CqlParser.EntityNameContext;
import dev.grazer.cql.grammar.CqlParser.ExtremeContext;
import dev.grazer.cql.grammar.CqlParser.FilterContext;
import dev.grazer.cql.grammar.CqlParser.GroupContext;
import dev.grazer.cql.grammar.CqlParser.HeadContext;
import dev.grazer.cql.grammar.CqlParser.HistoryContext;
import dev.grazer.cql.grammar.CqlParser.IntroducedTermContext;
import dev.grazer.cql.grammar.CqlParser.LikeContext;
import dev.grazer.cql.grammar.CqlParser.LinkContext;
import dev.grazer.cql.grammar.CqlParser.NegationContext;
import dev.grazer.cql.grammar.CqlParser.NullTestContext;
import dev.grazer.cql.grammar.CqlParser.OtherEndContext;
import dev.grazer.cql.grammar.CqlParser.PropertyContext;
import dev.grazer.cql.grammar.CqlParser.QueryContext;
import dev.grazer.cql.grammar.CqlParser.ReferencedByContext;
import dev.grazer.cql.grammar.CqlParser.ReferencesContext;
import dev.grazer.cql.grammar.CqlParser.RoleContext;
import dev.grazer.cql.grammar.CqlParser.SingleContext;
import dev.grazer.cql.grammar.CqlParser.StoredAtContext;
import dev.grazer.cql.grammar.CqlParser.ValueContext;
import dev.grazer.cql.grammar.CqlParser.WithinContext;
import dev.grazer.entity.Role;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Turns the parse tree of a text into a {@link Query}. */
record TreeBuilder(String text) {
    Query query(QueryContext query) {
        IntroducedTermContext first = query.introducedTerm();
        Filter filter = first == null ? null : chain(first.condition(), query.link());
        boolean anyVersion = query.versions() != null;
        if (anyVersion && filter != null && hasExtreme(filter)) {
            throw mistake(query.versions(), "ANY VERSION OF does not go with THE GREATEST or THE SMALLEST");
        }
        return new Query(head(query.head()), subject(query.entities(), Set.of(Role.RECORD), filter), anyVersion);
    }

    private static boolean hasExtreme(Filter filter) {
        return filter instanceof Filter.Extreme
                || (filter instanceof Filter.Not not && hasExtreme(not.filter()))
                || (filter instanceof Filter.And and && and.filters().stream().anyMatch(TreeBuilder::hasExtreme))
                || (filter instanceof Filter.Or or && or.filters().stream().anyMatch(TreeBuilder::hasExtreme));
    }

    Head head(HeadContext head) {
        if (head.COUNT() != null) {
            return new Head(Kind.COUNT, List.of());
        }
        return head.FIND() != null
                        || head.column().stream()
                                .anyMatch(column -> column.getText().equals("*"))
                ? new Head(Kind.FIND, List.of())
                : new Head(
                        Kind.SELECT,
                        head.column().stream().map(this::selector).distinct().toList());
    }

    private Selector selector(ColumnContext column) {
        int maxDepth = Query.DEPTH.intValue();
        if (column.name().size() > maxDepth) {
            throw mistake(
                    column.name(maxDepth),
                    Query.DEPTH.exceeded("levels of nesting").problem());
        }
        return new Selector(column.name().stream().map(Words::text).toList());
    }

    private Subject subject(@Nullable EntitiesContext entities, Set<Role> usualRoles, @Nullable Filter filter) {
        if (entities == null) {
            return new Subject(usualRoles, null, filter);
        }
        return new Subject(
                entities.role() == null ? usualRoles : roles(entities.role()),
                entities.entityName() == null ? null : name(entities.entityName()),
                filter);
    }

    private NamePattern name(EntityNameContext name) {
        if (name.REGEX() == null) {
            return Words.pattern(name);
        }
        String written = name.getText();
        if (!written.endsWith(">>")) {
            throw mistake(name, "this regular expression is not closed with >>");
        }
        try {
            return new NameRegex(written.substring(2, written.length() - 2));
        } catch (InputException bad) {
            throw mistake(name, bad.problem());
        }
    }

    private static Set<Role> roles(RoleContext role) {
        return switch (role.getStart().getType()) {
            case CqlParser.RECORD -> Set.of(Role.RECORD);
            case CqlParser.RECORDTYPE -> Set.of(Role.RECORD_TYPE);
            case CqlParser.PROPERTY, CqlParser.PROPERTIES -> Set.of(Role.PROPERTY);
            case CqlParser.FILE -> Set.of(Role.FILE);
            default -> Subject.ALL_ROLES;
        };
    }

    private Filter chain(ConditionContext first, List<LinkContext> links) {
        if (links.isEmpty()) {
            return condition(first);
        }
        boolean isAnd = links.get(0).AND() != null;
        List<Filter> filters = new ArrayList<>(List.of(condition(first)));
        for (LinkContext link : links) {
            if ((link.AND() != null) != isAnd) {
                throw mistake(link, "AND and OR do not mix; put parentheses around what belongs together");
            }
            filters.add(condition(link.term().condition()));
        }
        return isAnd ? new Filter.And(List.copyOf(filters)) : new Filter.Or(List.copyOf(filters));
    }

    private Filter condition(ConditionContext condition) {
        if (condition instanceof NegationContext negation) {
            return new Filter.Not(condition(negation.term().condition()));
        }
        return condition instanceof GroupContext group
                ? chain(group.term().condition(), group.link())
                : filter(((SingleContext) condition).filter());
    }

    private Filter filter(FilterContext filter) {
        if (filter instanceof ReferencesContext references) {
            return new Filter.References(through(references.otherEnd()), otherEnd(references.otherEnd()));
        }
        if (filter instanceof ReferencedByContext referenced) {
            return new Filter.ReferencedBy(through(referenced.otherEnd()), otherEnd(referenced.otherEnd()));
        }
        if (filter instanceof StoredAtContext stored) {
            return new Filter.StoredAt(value(stored.value()));
        }
        return filter instanceof HistoryContext history ? new HistoryBuilder(this).build(history) : onProperty(filter);
    }

    private Filter onProperty(FilterContext filter) {
        String property = Words.text(filter.getRuleContext(ParserRuleContext.class, 0));
        if (filter instanceof ComparisonContext comparison) {
            Operator operator = Operator.of(comparison.OPERATOR().getText());
            return new Filter.Comparison(
                    property, operator, value(comparison.value()).text());
        }
        if (filter instanceof WithinContext within) {
            Operator operator = within.NOT() == null ? Operator.IN : Operator.NOT_IN;
            return new Filter.Comparison(
                    property, operator, value(within.value()).text());
        }
        if (filter instanceof LikeContext like) {
            return new Filter.Like(property, value(like.value()));
        }
        if (filter instanceof NullTestContext test) {
            return test.NOT() == null && test.ISNT() == null
                    ? new Filter.IsNull(property)
                    : new Filter.IsNotNull(property);
        }
        if (filter instanceof ExtremeContext extreme) {
            return new Filter.Extreme(property, extreme.GREATEST() != null);
        }
        Filter sub = sub(((PropertyContext) filter).introducedTerm());
        return sub == null
                ? new Filter.Has(property)
                : new Filter.References(property, new Subject(Subject.ALL_ROLES, null, sub));
    }

    private Subject otherEnd(OtherEndContext end) {
        return subject(end.entities(), Subject.ALL_ROLES, sub(end.introducedTerm()));
    }

    private static @Nullable String through(OtherEndContext end) {
        return end.name() == null ? null : Words.text(end.name());
    }

    private @Nullable Filter sub(@Nullable IntroducedTermContext term) {
        return term == null ? null : condition(term.condition());
    }

    private TextPattern value(ValueContext value) {
        if (value.QUOTED() != null
                && !value.word().isEmpty()
                && !isBareNumber(value.QUOTED().getText())) {
            throw mistake(
                    value.word(0),
                    "expected AND or OR, but found "
                            + Messages.quote(value.word(0).getText()));
        }
        return Words.pattern(value);
    }

    private static boolean isBareNumber(String quoted) {
        return Quantity.parse(quoted.substring(1, quoted.length() - 1))
                .filter(number -> number.unit() == null)
                .isPresent();
    }

    QuerySyntaxException mistake(ParserRuleContext place, String problem) {
        return QuerySyntaxException.at(text, place.getStart().getStartIndex(), problem);
    }
}
