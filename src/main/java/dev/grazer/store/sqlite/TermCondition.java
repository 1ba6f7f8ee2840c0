package dev.grazer.store.sqlite;

import dev.grazer.cql.Operator;
import dev.grazer.cql.Quantity;
import dev.grazer.cql.TextPattern;
import dev.grazer.entity.Datatype;
import dev.grazer.text.Names;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Picks some of the terms of a property. The SQL is made of constants alone; what a user wrote is in the parameters.
 *
 * @param sql a condition on the columns kind, key and detail
 * @param hasOneKey whether it fixes the key, so that the index goes on by entity
 */
record TermCondition(String sql, List<Object> parameters, boolean hasOneKey) {
    // The kinds of format-1.sql.
    static final int TEXT = 1;
    static final int NUMBER = 2;
    static final int BOOLEAN = 4;
    static final int TIME = 5;
    static final TermCondition ANY = new TermCondition("kind >= 0", List.of(), false);
    static final TermCondition NULL = new TermCondition("kind = 0", List.of(), false);
    static final TermCondition NOT_NULL = new TermCondition("kind > 0", List.of(), false);
    private static final TermCondition ANY_NUMBER = new TermCondition("kind IN (2, 3)", List.of(), false);
    private static final TermCondition NOT_A_NUMBER = new TermCondition("kind = 3", List.of(), false);

    /** A stored time, which has the length 0 if it is an instant, lies between two others. */
    private static final String WITHIN = "key >= ? AND key < ? AND key + detail <= ?";

    /** A leap year, in microseconds. */
    private static final long LONGEST_PERIOD = TimeUnit.DAYS.toMicros(366);

    static TermCondition key(int kind, Operator operator, Object key) {
        // With a bare parameter for the kind, SQLite would plan each run anew, to try the indexes of references.
        String sql = "kind = (? + 0) AND key " + operator.symbol() + " ?";
        return new TermCondition(sql, List.of(kind, key), operator == Operator.EQUAL);
    }

    /**
     * One or more conditions for each datatype as which the value can be read, but for references.
     *
     * @param usualUnit that of the property's definition
     */
    static List<TermCondition> comparing(Operator operator, String value, @Nullable String usualUnit) {
        List<TermCondition> conditions = new ArrayList<>();
        Term.of(Value.of(value), Datatype.DATETIME, null).ifPresent(time -> conditions.addAll(times(operator, time)));
        if (!operator.isForTimesOnly()) {
            conditions.add(key(TEXT, operator, Names.fold(value)));
            Quantity.parse(value).ifPresent(number -> conditions.addAll(numbers(operator, number, usualUnit)));
            truth(value).ifPresent(truth -> conditions.add(key(BOOLEAN, operator, truth)));
        }
        return conditions;
    }

    /** A truth value is like its word. */
    static List<TermCondition> truthsLike(TextPattern pattern) {
        return Stream.of("false", "true")
                .filter(pattern.forFoldedNames())
                .map(word -> key(BOOLEAN, Operator.EQUAL, truth(word).orElseThrow()))
                .toList();
    }

    TermCondition and(String more, Object... moreParameters) {
        List<Object> all = new ArrayList<>(parameters);
        all.addAll(List.of(moreParameters));
        return new TermCondition(sql + " AND " + more, all, hasOneKey);
    }

    private static List<TermCondition> numbers(Operator operator, Quantity quantity, @Nullable String usualUnit) {
        if (quantity.unit() != null) {
            // The detail of a number is its unit, or 0 for the usual one.
            return quantity.byUnit().entrySet().stream()
                    .map(in -> key(NUMBER, operator, in.getValue())
                            .and("detail IN (?, ?)", in.getKey(), in.getKey().equals(usualUnit) ? 0 : in.getKey()))
                    .toList();
        }
        boolean unequal = operator == Operator.NOT_EQUAL;
        if (Double.isNaN(quantity.number().doubleValue())) {
            return unequal ? List.of(ANY_NUMBER) : List.of();
        }
        TermCondition compared = key(NUMBER, operator, quantity.number());
        return unequal ? List.of(compared, NOT_A_NUMBER) : List.of(compared);
    }

    private static List<TermCondition> times(Operator operator, Term time) {
        long start = (Long) time.key();
        long end = start + Math.max((Long) time.detail(), 1);
        TermCondition any = new TermCondition("kind = " + TIME, List.of(), false);
        TermCondition same = key(TIME, Operator.EQUAL, start).and("detail = ?", time.detail());
        TermCondition before = key(TIME, Operator.LESS, start).and("key + detail <= ?", start);
        TermCondition after = key(TIME, Operator.AT_LEAST, end);
        return switch (operator) {
            case EQUAL -> List.of(same);
            case NOT_EQUAL -> List.of(any.and("NOT (key = ? AND detail = ?)", start, time.detail()));
            case LESS -> List.of(before);
            case AT_MOST -> List.of(key(TIME, Operator.LESS, end));
            case GREATER -> List.of(after);
            case AT_LEAST ->
                List.of(key(TIME, Operator.GREATER, start - LONGEST_PERIOD).and("key + max(detail, 1) > ?", start));
            case IN -> List.of(any.and(WITHIN, start, end, end));
            case NOT_IN -> List.of(any.and("NOT (" + WITHIN + ")", start, end, end));
        };
    }

    private static Optional<Long> truth(String value) {
        return switch (Names.fold(value)) {
            case "true" -> Optional.of(1L);
            case "false" -> Optional.of(0L);
            default -> Optional.empty();
        };
    }
}
