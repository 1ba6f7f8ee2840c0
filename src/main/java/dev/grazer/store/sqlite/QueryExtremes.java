package dev.grazer.store.sqlite;

import dev.grazer.cql.Operator;
import dev.grazer.cql.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds THE GREATEST and THE SMALLEST. Values of different kinds have no order: numbers come first, then times. */
record QueryExtremes(Database database, QueryTerms terms, StoredDefinitions definitions) {
    static final String GREATEST = extremeKey("max", "DESC");
    private static final String SMALLEST = extremeKey("min", "ASC");
    private static final String OF_PEERS = "substr(?, entity + 1, 1) = x'01'";
    private static final String NUMBERS = " FROM term WHERE property = ? AND kind = (2 + 0) AND ";
    private static final List<Integer> OTHER_KINDS =
            List.of(TermCondition.TIME, TermCondition.TEXT, TermCondition.BOOLEAN);

    /** The extreme among the numbers of one property in one unit. */
    private record Finalist(
            long property,
            Number key,
            Object detail,
            @Nullable String unit) {
        Quantity quantity() {
            return Quantity.of(key, unit);
        }
    }

    /** Those of the peers that have the greatest or smallest value. */
    IdSet find(Set<Long> properties, boolean greatest, IdSet peers) {
        byte[] mask = peers.mask();
        List<Finalist> numbers = new ArrayList<>();
        properties.forEach(property -> numbers.addAll(finalists(property, greatest, mask)));
        if (!numbers.isEmpty()) {
            return IdSet.union(
                    winners(numbers, greatest),
                    it -> terms.having(
                            it.property(),
                            TermCondition.key(TermCondition.NUMBER, Operator.EQUAL, it.key())
                                    .and("detail = ?", it.detail()),
                            peers));
        }
        for (int kind : OTHER_KINDS) {
            Optional<Object> key = database.select(
                            greatest ? GREATEST : SMALLEST,
                            row -> Optional.ofNullable(row.getObject(1)),
                            kind,
                            mask,
                            properties.toString())
                    .get(0);
            if (key.isPresent()) {
                TermCondition same = TermCondition.key(kind, Operator.EQUAL, key.get());
                return IdSet.union(properties, property -> terms.having(property, same, peers));
            }
        }
        return IdSet.EMPTY;
    }

    /** The detail of a number is its unit, or 0 for the usual one. */
    private List<Finalist> finalists(long property, boolean greatest, byte[] mask) {
        String usualUnit = definitions.get(OwnNameIndex.definition(property)).unit();
        Database.RowReader<Finalist> finalist = row -> new Finalist(
                property,
                (Number) row.getObject(1),
                row.getObject(2),
                row.getObject(2) instanceof String own ? own : usualUnit);
        String inUsualUnit = "SELECT key, detail" + NUMBERS + "detail = 0 AND " + OF_PEERS + " ORDER BY key "
                + (greatest ? "DESC" : "ASC") + " LIMIT 1";
        String inOthers = "SELECT " + (greatest ? "max" : "min") + "(key), detail" + NUMBERS + "detail != 0 AND "
                + OF_PEERS + " GROUP BY detail";
        List<Finalist> finalists = new ArrayList<>(database.select(inUsualUnit, finalist, property, mask));
        finalists.addAll(database.select(inOthers, finalist, property, mask));
        return finalists;
    }

    /** As on a server, the bare numbers count unless all units can be converted into each other. */
    private static List<Finalist> winners(List<Finalist> finalists, boolean greatest) {
        long baseUnits = finalists.stream()
                .map(it -> it.quantity().inBaseUnit().unit())
                .distinct()
                .count();
        UnaryOperator<Quantity> convert = baseUnits == 1 ? Quantity::inBaseUnit : UnaryOperator.identity();
        Comparator<Finalist> order = Comparator.comparing(
                it -> convert.apply(it.quantity()).number(),
                (one, other) -> one instanceof Long a && other instanceof Long b
                        ? Long.compare(a, b)
                        : Double.compare(one.doubleValue(), other.doubleValue()));
        Finalist best = Collections.max(finalists, greatest ? order : order.reversed());
        return finalists.stream().filter(it -> order.compare(it, best) == 0).toList();
    }

    /** For each property, it walks in from one end of the index until it meets an entity of the mask. */
    private static String extremeKey(String function, String order) {
        return "SELECT " + function + "((SELECT term.key FROM term WHERE property = wanted.value AND kind = (? + 0)"
                + " AND " + OF_PEERS + " ORDER BY term.key " + order + " LIMIT 1))"
                + " FROM json_each(?) AS wanted";
    }
}
