package dev.grazer.web.page;

import static java.util.stream.Collectors.toSet;

import dev.grazer.store.ledger.StaleEntry;
import dev.grazer.store.ledger.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the files no longer say of a stored entity.
 *
 * @param properties the ids of those whose values are stale
 */
record StaleMark(boolean isOrphan, Set<Long> properties) {
    /** By entity. */
    static Map<Long, StaleMark> of(List<StaleEntry> entries) {
        Map<Long, StaleMark> marks = new HashMap<>();
        entries.stream()
                .filter(StaleMark::counts)
                .forEach(entry -> marks.merge(entry.entity(), of(entry), StaleMark::plus));
        return marks;
    }

    /** An entry may be left of values that the store no longer has, or that another source gives. */
    static boolean counts(StaleEntry entry) {
        return entry.isOrphan() || entry.values() > 0;
    }

    String word() {
        return isOrphan ? "orphan" : "stale";
    }

    String meaning() {
        return isOrphan
                ? "No crawled file gives this record any more."
                : "This record has values that its files no longer give.";
    }

    private static StaleMark of(StaleEntry entry) {
        return new StaleMark(
                entry.isOrphan(),
                entry.said().items().stream()
                        .map(Statement.Item::topic)
                        .filter(topic -> !entry.isOrphan() && topic.aspect() == Statement.Aspect.VALUE)
                        .map(Statement.Topic::id)
                        .collect(toSet()));
    }

    private StaleMark plus(StaleMark other) {
        return new StaleMark(
                isOrphan || other.isOrphan,
                Stream.concat(properties.stream(), other.properties.stream()).collect(toSet()));
    }
}
