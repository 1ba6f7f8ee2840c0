package dev.grazer.store.browse;

import java.util.Comparator;
import java.util.List;

/**
 * What the entities of a result have in common, with counts.
 *
 * @param types each with the entities of its subtypes, the largest first
 * @param files how many are Files
 */
public record Facets(List<Tally> types, long files, List<Facet> properties) {
    /** A type's name, a text, a truth value or the id of a target, and how many entities have it. */
    public record Tally(String value, long count) {
        public static final Comparator<Tally> LARGEST_FIRST =
                Comparator.comparingLong(Tally::count).reversed().thenComparing(Tally::value);
    }

    /**
     * The property of a facet.
     *
     * @param key what a query calls it: its name, or its id if the name means something else too
     */
    public record Heading(String name, String key) {}

    public sealed interface Facet {
        Heading heading();
    }

    /** The most frequent of a property's distinct values. */
    public record Frequent(Heading heading, List<Tally> tallies, int distinct, boolean areReferences)
            implements Facet {}

    /** How the numbers or times of a property are spread. The unit may be empty. */
    public record Spread(Heading heading, String unit, boolean areTimes, Histogram histogram) implements Facet {}
}
