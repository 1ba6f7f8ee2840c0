package dev.grazer.sync.plan;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.ShownValues;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the parts of an entity together. The result does not depend on their order, but for the origins. */
public final class Merging {
    private final Resolution resolution;

    /** Two parts say different things. */
    static final class Conflict extends InputException {
        private final Predicate<TypedRecord> involves;

        Conflict(String file, String problem, Predicate<TypedRecord> involves) {
            super(SourceLocation.of(file), problem);
            this.involves = involves;
        }

        /** Whether the part says anything on the matter. */
        boolean involves(TypedRecord part) {
            return involves.test(part);
        }
    }

    private record Occurrence(Value key, @Nullable String unit) {}

    public Merging(Resolution resolution) {
        this.resolution = resolution;
    }

    public Content merge(Merged entity) {
        return merge(entity, resolution.distinctParts(entity));
    }

    /** The content of some of the entity's parts, or a {@link Conflict}. */
    public Content merge(Merged entity, List<TypedRecord> parts) {
        if (parts.size() == 1) {
            TypedRecord only = parts.get(0);
            return new Content(
                    entity.kind(), only.name(), only.description(), only.path(), occurrences(only), only.origin());
        }
        attribute(entity, parts, "role", part -> part.kind().role().label());
        return new Content(
                entity.kind(),
                attribute(entity, parts, "name", TypedRecord::name),
                attribute(entity, parts, "description", TypedRecord::description),
                attribute(entity, parts, "path", TypedRecord::path),
                properties(entity, parts),
                parts.get(0).origin());
    }

    private static @Nullable String attribute(
            Merged entity, List<TypedRecord> parts, String attribute, Function<TypedRecord, @Nullable String> read) {
        String value = null;
        String file = "";
        for (TypedRecord part : parts) {
            String other = read.apply(part);
            if (value == null) {
                value = other;
                file = part.origin().file();
            } else if (other != null && !other.equals(value)) {
                throw new Conflict(
                        part.origin().file(),
                        conflict(entity, "its " + attribute, quote(other), quote(value), file),
                        any -> read.apply(any) != null);
            }
        }
        return value;
    }

    private Map<Definition, List<Fact>> properties(Merged entity, List<TypedRecord> parts) {
        Map<Definition, List<Fact>> merged = new LinkedHashMap<>();
        // In a fixed order, so that which of several conflicts is found does not depend on the order of the files.
        Map<Definition, List<List<Fact>>> later = new TreeMap<>(Comparator.comparingLong(Definition::id));
        for (TypedRecord part : parts) {
            occurrences(part).forEach((property, facts) -> {
                if (merged.putIfAbsent(property, facts) != null) {
                    later.computeIfAbsent(property, key -> new ArrayList<>()).add(facts);
                }
            });
        }
        later.forEach((property, sides) ->
                sides.forEach(side -> merged.merge(property, side, (one, other) -> unite(entity, one, other))));
        return merged;
    }

    private Map<Definition, List<Fact>> occurrences(TypedRecord part) {
        Map<Definition, List<Fact>> occurrences = new LinkedHashMap<>();
        for (Fact fact : part.facts()) {
            occurrences
                    .computeIfAbsent(fact.definition(), key -> new ArrayList<>(1))
                    .add(resolution.resolve(fact));
        }
        occurrences.replaceAll((property, facts) -> facts.size() == 1 ? facts : distinct(facts));
        return occurrences;
    }

    private List<Fact> unite(Merged entity, List<Fact> one, List<Fact> other) {
        if (one.size() == 1 && other.size() == 1 && one.get(0).saysAllOf(other.get(0))) {
            return one;
        }
        Definition property = one.get(0).definition();
        String name = quote(property.name());
        if (!keys(one).equals(keys(other))) {
            throw new Conflict(
                    other.get(0).file(0),
                    conflict(
                            entity, name, values(other), values(one), one.get(0).file(0)),
                    part -> !part.facts(property).isEmpty());
        }
        List<Fact> both = distinct(Stream.concat(one.stream(), other.stream()).toList());
        if (!hasAllUnits(one, both) || !hasAllUnits(other, both)) {
            throw new Conflict(
                    other.get(0).file(0),
                    conflict(
                            entity,
                            "the unit of " + name,
                            units(other),
                            units(one),
                            withUnits(one).get(0).file(0)),
                    part -> !withUnits(part.facts(property)).isEmpty());
        }
        return both;
    }

    /** Each value once for each unit that it is given with, and without a unit only if it is given with none. */
    private static List<Fact> distinct(List<Fact> facts) {
        Set<Value> withUnit = keys(withUnits(facts));
        Map<Value, Value> spellings = new HashMap<>();
        Map<Occurrence, Fact> distinct = new LinkedHashMap<>();
        for (Fact fact : facts) {
            Value key = fact.key();
            spellings.merge(key, fact.value(), Merging::preferred);
            if (fact.unit() != null || !withUnit.contains(key)) {
                distinct.putIfAbsent(new Occurrence(key, fact.unit()), fact);
            }
        }
        distinct.replaceAll((occurrence, fact) -> fact.withValue(requireNonNull(spellings.get(occurrence.key()))));
        return List.copyOf(distinct.values());
    }

    /** Of two spellings of one value, the one that is written. Any rule will do that ignores their order. */
    private static Value preferred(Value one, Value other) {
        if ((one instanceof ListValue) != (other instanceof ListValue)) {
            return one instanceof ListValue ? one : other;
        }
        return one.equals(other) || one.text().compareTo(other.text()) < 0 ? one : other;
    }

    /** Whether the side has, for each value that it gives a unit, every unit that either side gives it. */
    private static boolean hasAllUnits(List<Fact> side, List<Fact> both) {
        List<Fact> withUnits = withUnits(side);
        Set<Value> keys = keys(withUnits);
        return both.stream().filter(fact -> keys.contains(fact.key())).count() == withUnits.size();
    }

    private static List<Fact> withUnits(List<Fact> facts) {
        return facts.stream().filter(fact -> fact.unit() != null).toList();
    }

    private static Set<Value> keys(List<Fact> facts) {
        return facts.stream().map(Fact::key).collect(Collectors.toSet());
    }

    private String values(List<Fact> facts) {
        return ShownValues.list(
                facts, fact -> resolution.describe(fact.definition().datatype(), fact.value()));
    }

    private static String units(List<Fact> facts) {
        return ShownValues.list(withUnits(facts), fact -> quote(String.valueOf(fact.unit())));
    }

    private static String conflict(Merged entity, String matter, String here, String there, String file) {
        return "merge conflict in " + entity.text() + ": " + matter + " is " + here + " here, but " + there + " in "
                + file;
    }
}
