package dev.grazer.sync;

import dev.grazer.sync.plan.Outcome;
import dev.grazer.sync.plan.Plan;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/**
 * Numbers of entities, Files included, each counted once.
 *
 * @param unwrittenInserts those that the security mode left pending, or that a dry run only planned; likewise the
 *     updates
 */
public record Tally(long inserted, long updated, long unchanged, long unwrittenInserts, long unwrittenUpdates) {
    static final Tally ZERO = new Tally(0, 0, 0, 0, 0);
    public static final Tally INSERTED = new Tally(1, 0, 0, 0, 0);
    public static final Tally UPDATED = new Tally(0, 1, 0, 0, 0);
    public static final Tally UNCHANGED = new Tally(0, 0, 1, 0, 0);
    public static final Tally UNWRITTEN_INSERT = new Tally(0, 0, 0, 1, 0);
    public static final Tally UNWRITTEN_UPDATE = new Tally(0, 0, 0, 0, 1);

    /** The numbers of a plan, by the parents of its entities. */
    static SortedMap<String, Tally> byType(Plan plan) {
        SortedMap<String, Tally> byType = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        plan.tallies().forEach((kind, counts) -> {
            ToLongFunction<Outcome> count = outcome -> counts.getOrDefault(outcome, 0L);
            Tally tally = new Tally(
                    count.applyAsLong(Outcome.INSERTED),
                    count.applyAsLong(Outcome.UPDATED),
                    count.applyAsLong(Outcome.UNCHANGED),
                    count.applyAsLong(Outcome.PENDING_INSERT),
                    count.applyAsLong(Outcome.PENDING_UPDATE));
            byType.merge(kind.label(), tally, Tally::plus);
        });
        return byType;
    }

    public long unwritten() {
        return unwrittenInserts + unwrittenUpdates;
    }

    public Tally plus(Tally other) {
        return new Tally(
                inserted + other.inserted,
                updated + other.updated,
                unchanged + other.unchanged,
                unwrittenInserts + other.unwrittenInserts,
                unwrittenUpdates + other.unwrittenUpdates);
    }
}
