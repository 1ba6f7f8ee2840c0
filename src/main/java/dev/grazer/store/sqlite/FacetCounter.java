package dev.grazer.store.sqlite;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.Quantity;
import dev.grazer.store.StopSignal;
import dev.grazer.store.browse.Facets;
import dev.grazer.store.browse.Facets.Facet;
import dev.grazer.store.browse.Facets.Heading;
import dev.grazer.store.browse.Facets.Tally;
import dev.grazer.store.browse.Histogram;
import dev.grazer.store.browse.UnitConversion;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Counts the values of some entities, property by property, in the {@link ValueBlock}s of the index. */
record FacetCounter(Database index, StoredDefinitions model, IdSet members) {
    private static final int MOST_FACETS = 30;
    private static final int VALUES_KEPT = 50;

    /** Counting stops here, so that a million sample codes are neither read nor held. */
    private static final int MOST_DISTINCT = 4_000;

    /** With more distinct values than this share of all, they count as unique. */
    private static final double REPEATING = 0.9;

    private record Part(long block, ValueBlock.Key key) {}

    List<Facet> count() {
        Map<List<Object>, List<Part>> columns = new LinkedHashMap<>();
        index.select(
                        "SELECT block, property, kind, unit FROM value_block"
                                + " WHERE block IN (SELECT value FROM json_each(?)) ORDER BY property, kind, block",
                        row -> new Part(
                                row.getLong(1),
                                new ValueBlock.Key(
                                        row.getLong(2), ValueBlock.Kind.valueOf(row.getString(3)), row.getString(4))),
                        ValueBlock.blocksOf(members).toString())
                .forEach(part -> columns.computeIfAbsent(
                                List.of(part.key().property(), part.key().kind()), key -> new ArrayList<>())
                        .add(part));
        return columns.values().stream()
                .flatMap(parts -> facet(parts).stream())
                .limit(MOST_FACETS)
                .toList();
    }

    private Optional<Facet> facet(List<Part> parts) {
        StopSignal.check();
        ValueBlock.Key key = parts.get(0).key();
        StoredDefinitions.Definition property = model.find(key.property());
        if (property == null) {
            return Optional.empty();
        }
        boolean isAmbiguous = OwnColumn.named(property.name()).isPresent()
                || model.named(property.name()).size() > 1;
        Heading heading = new Heading(property.name(), isAmbiguous ? Long.toString(property.id()) : property.name());
        return key.kind().isTallied()
                ? frequent(heading, parts, key.kind() == ValueBlock.Kind.REFERENCE)
                : spread(heading, parts, key.kind() == ValueBlock.Kind.TIME, requireNonNullElse(property.unit(), ""));
    }

    private Optional<Facet> frequent(Heading heading, List<Part> parts, boolean areReferences) {
        Map<String, long[]> bySpelling = new LinkedHashMap<>();
        for (Part part : parts) {
            ValueBlock.tally(
                    data(part),
                    part.block(),
                    members,
                    (text, count) -> bySpelling.computeIfAbsent(text, first -> new long[1])[0] += count);
            if (bySpelling.size() > MOST_DISTINCT) {
                return Optional.empty();
            }
        }
        Map<String, Tally> tallies = new HashMap<>();
        bySpelling.forEach((text, count) -> tallies.merge(
                Names.fold(text),
                new Tally(text, count[0]),
                (first, next) -> new Tally(first.value(), first.count() + next.count())));
        long values = tallies.values().stream().mapToLong(Tally::count).sum();
        if (values == 0 || tallies.size() > (double) values * REPEATING) {
            return Optional.empty();
        }
        List<Tally> kept = tallies.values().stream()
                .sorted(Tally.LARGEST_FIRST)
                .limit(VALUES_KEPT)
                .toList();
        return Optional.of(new Facets.Frequent(heading, kept, tallies.size(), areReferences));
    }

    /** It is in the most frequent unit, and leaves out what a query in that unit would not compare. */
    private Optional<Facet> spread(Heading heading, List<Part> parts, boolean areTimes, String usualUnit) {
        Map<String, List<double[]>> byUnit = new TreeMap<>();
        for (Part part : parts) {
            String unit = areTimes
                    ? ""
                    : part.key().unit().isEmpty() ? usualUnit : part.key().unit();
            byUnit.computeIfAbsent(unit, first -> new ArrayList<>())
                    .add(ValueBlock.numbers(data(part), part.block(), members));
        }
        String frequent = Collections.max(byUnit.entrySet(), Comparator.comparingInt(it -> length(it.getValue())))
                .getKey();
        String unit = Quantity.parse("1 " + frequent)
                        .filter(read -> frequent.equals(read.unit()))
                        .isPresent()
                ? frequent
                : "";
        List<double[]> comparable = new ArrayList<>();
        byUnit.forEach((own, numbers) -> {
            if (unit.isEmpty() || unit.equals(own)) {
                comparable.addAll(numbers);
            } else {
                UnitConversion.between(own, unit)
                        .ifPresent(convert -> numbers.forEach(some -> comparable.add(Arrays.stream(some)
                                .map(convert)
                                .filter(Double::isFinite)
                                .toArray())));
            }
        });
        return (areTimes ? Histogram.ofTimes(comparable) : Histogram.ofNumbers(comparable))
                .map(histogram -> new Facets.Spread(heading, unit, areTimes, histogram));
    }

    private static int length(List<double[]> numbers) {
        return numbers.stream().mapToInt(some -> some.length).sum();
    }

    /** The index may have moved on since the parts were listed. */
    private byte[] data(Part part) {
        ValueBlock.Key key = part.key();
        return index
                .select(
                        "SELECT data FROM value_block WHERE block = ? AND property = ? AND kind = ? AND unit = ?",
                        row -> row.getBytes(1),
                        part.block(),
                        key.property(),
                        key.kind().name(),
                        key.unit())
                .stream()
                .findFirst()
                .orElse(new byte[Integer.BYTES]);
    }
}
