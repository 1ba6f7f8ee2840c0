package dev.grazer.store.sqlite;

import dev.grazer.store.Store;
import dev.grazer.store.browse.ColumnSort;
import dev.grazer.store.browse.SortOrder;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Sorts many entities as {@link ColumnSort} does, by walking the index of one property for only as far as is asked. */
final class IndexedSort {
    private static final int REFERENCE = 6;
    private static final int MOST_TARGETS = 20_000;

    /** It hops from one distinct target to the next. */
    private static final String TARGETS = """
            WITH RECURSIVE targets (id) AS (
              SELECT min(key) FROM term WHERE property = ?1 AND kind = (6 + 0)
              UNION ALL SELECT (SELECT min(key) FROM term WHERE property = ?1 AND kind = (6 + 0) AND key > id)
              FROM targets WHERE id NOT NULL LIMIT ?2)
            SELECT id FROM targets WHERE id NOT NULL""";

    private static final String OF_KIND = " FROM term WHERE property = ?1 AND kind = (?2 + 0)";

    private final Database database;
    private final long property;
    private final int kind;
    private final boolean descending;
    private final IdSet members;
    private final byte[] mask;
    private List<Long> targets = List.of();

    private IndexedSort(Database database, long property, int kind, boolean descending, IdSet members) {
        this.database = database;
        this.property = property;
        this.kind = kind;
        this.descending = descending;
        this.members = members;
        this.mask = members.mask();
    }

    /** Empty if the index has another order than the values have: with several kinds or units, or too many targets. */
    static Optional<IndexedSort> of(Database database, Store store, long property, boolean descending, IdSet members) {
        List<Integer> kinds = Stream.of(
                        TermCondition.TEXT, TermCondition.NUMBER, TermCondition.BOOLEAN, TermCondition.TIME, REFERENCE)
                .filter(kind -> database.number("SELECT EXISTS (SELECT 1" + OF_KIND + ")", property, kind) == 1)
                .toList();
        if (kinds.size() != 1) {
            return Optional.empty();
        }
        IndexedSort sort = new IndexedSort(database, property, kinds.get(0), descending, members);
        boolean isUsable = sort.kind == REFERENCE ? sort.orderTargets(store) : !sort.hasSeveralUnits();
        return isUsable ? Optional.of(sort) : Optional.empty();
    }

    /** At least so many ids from the start of the order, or all. */
    List<Long> first(int count) {
        Set<Long> ids = new LinkedHashSet<>();
        if (kind == REFERENCE) {
            for (int i = 0; i < targets.size() && ids.size() < count; i++) {
                ids.addAll(walk(" AND key = ?5", property, kind, mask, count, targets.get(i)));
            }
        } else {
            // The items of a list repeat their entity, so it may take more rows than ids.
            boolean hasMore = true;
            for (long rows = count; hasMore && ids.size() < count; rows *= 2) {
                List<Long> walked = walk("", property, kind, mask, rows);
                ids.addAll(walked);
                hasMore = walked.size() == rows;
            }
        }
        if (ids.size() >= count) {
            return ids.stream().limit(count).toList();
        }
        ids.addAll(members.without(IdSet.of(ids)).slice(0, count - ids.size()));
        return List.copyOf(ids);
    }

    private List<Long> walk(String condition, Object... parameters) {
        String direction = descending ? " DESC" : "";
        return database.numbers(
                "SELECT entity" + OF_KIND + " AND substr(?3, entity + 1, 1) = x'01'" + condition + " ORDER BY key"
                        + direction + ", entity" + direction + " LIMIT ?4",
                parameters);
    }

    private boolean hasSeveralUnits() {
        return kind == TermCondition.NUMBER
                && database.number(
                                "SELECT EXISTS (SELECT 1" + OF_KIND + " AND detail != (SELECT detail" + OF_KIND + "))",
                                property,
                                kind)
                        == 1;
    }

    private boolean orderTargets(Store store) {
        List<Long> all = database.numbers(TARGETS, property, MOST_TARGETS + 1);
        if (all.size() > MOST_TARGETS) {
            return false;
        }
        targets = new ColumnSort(store, new SortOrder(SortOrder.LABEL, descending)).sort(all);
        return true;
    }
}
