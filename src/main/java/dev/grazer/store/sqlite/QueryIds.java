package dev.grazer.store.sqlite;

import dev.grazer.cql.Filter;
import dev.grazer.cql.Operator;
import dev.grazer.cql.Quantity;
import java.util.function.Supplier;

/** Filters on the id, which need no index. */
final class QueryIds {
    private QueryIds() {}

    static IdSet filter(Filter.OnProperty filter, IdSet candidates, Supplier<IdSet> peers) {
        if (filter instanceof Filter.Comparison comparison) {
            return compare(comparison.operator(), comparison.value(), candidates);
        }
        if (filter instanceof Filter.Extreme extreme) {
            long id = extreme.greatest() ? peers.get().last() : peers.get().first();
            return between((double) id, (double) id, candidates);
        }
        return filter instanceof Filter.Has || filter instanceof Filter.IsNotNull ? candidates : IdSet.EMPTY;
    }

    /** Those of the candidates whose id compares so; none if the value is no bare number. */
    static IdSet compare(Operator operator, String value, IdSet candidates) {
        double id = Quantity.parse(value)
                .filter(quantity -> quantity.unit() == null)
                .map(quantity -> quantity.number().doubleValue())
                .orElse(Double.NaN);
        if (Double.isNaN(id)) {
            return IdSet.EMPTY;
        }
        return switch (operator) {
            case EQUAL -> between(id, id, candidates);
            case NOT_EQUAL -> candidates.without(between(id, id, candidates));
            case LESS -> between(0, Math.ceil(id) - 1, candidates);
            case AT_MOST -> between(0, id, candidates);
            case GREATER -> between(Math.floor(id) + 1, Double.POSITIVE_INFINITY, candidates);
            case AT_LEAST -> between(id, Double.POSITIVE_INFINITY, candidates);
            case IN, NOT_IN -> IdSet.EMPTY;
        };
    }

    private static IdSet between(double low, double high, IdSet candidates) {
        long first = Math.max((long) Math.ceil(low), 0);
        long last = Math.min((long) Math.floor(high), candidates.last());
        return IdSet.range(first, last).and(candidates);
    }
}
