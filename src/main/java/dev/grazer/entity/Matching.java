package dev.grazer.entity;

import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the parents and properties that two entities share: by id where both have one, else by name in any case. */
final class Matching {
    private Matching() {}

    /** All occurrences of one property on either side. One of the lists may be empty. */
    record Group(List<Property> a, List<Property> b) {
        boolean isShared() {
            return !a.isEmpty() && !b.isEmpty();
        }

        boolean isSinglePair() {
            return a.size() == 1 && b.size() == 1;
        }

        /** What a diff calls the property. */
        String key() {
            Property first = a.isEmpty() ? b.get(0) : a.get(0);
            boolean spelledAlike = !isShared() || isSame(first.name(), b.get(0).name());
            return label(first.id(), spelledAlike || first.id() == null ? first.name() : null);
        }
    }

    /** The groups in the order of the first list, then those that only the second has. */
    static List<Group> groups(List<Property> a, List<Property> b) {
        Untaken restOfA = new Untaken(a);
        Untaken restOfB = new Untaken(b);
        List<Group> groups = new ArrayList<>();
        while (!restOfA.isEmpty() || !restOfB.isEmpty()) {
            boolean isOfA = !restOfA.isEmpty();
            Property first = isOfA ? restOfA.first() : restOfB.first();
            Predicate<Property> likeFirst = other -> other.equals(first) || matches(first, other);
            List<Property> inB = restOfB.take(Stream.of(first), isOfA ? other -> matches(first, other) : likeFirst);
            List<Property> inA = restOfA.take(
                    Stream.concat(Stream.of(first), inB.stream()),
                    likeFirst.or(own -> inB.stream().anyMatch(other -> matches(own, other))));
            groups.add(new Group(inA, inB));
        }
        return groups;
    }

    /** The properties that are in no group yet. They are indexed, because a wide table gives a type thousands. */
    private static final class Untaken {
        private final List<Property> all;
        private final BitSet left = new BitSet();
        private final Map<String, List<Integer>> positions = new HashMap<>();

        Untaken(List<Property> properties) {
            all = List.copyOf(properties);
            left.set(0, all.size());
            for (int i = 0; i < all.size(); i++) {
                for (String key : keys(all.get(i))) {
                    positions.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(i);
                }
            }
        }

        boolean isEmpty() {
            return left.isEmpty();
        }

        Property first() {
            return all.get(left.nextSetBit(0));
        }

        /** Takes the wanted ones among those that share an id or a name with any of the examples. */
        List<Property> take(Stream<Property> examples, Predicate<Property> wanted) {
            SortedSet<Integer> candidates = new TreeSet<>();
            examples.flatMap(example -> keys(example).stream())
                    .distinct()
                    .forEach(key -> candidates.addAll(positions.getOrDefault(key, List.of())));
            List<Property> taken = new ArrayList<>();
            for (int position : candidates) {
                if (left.get(position) && wanted.test(all.get(position))) {
                    left.clear(position);
                    taken.add(all.get(position));
                }
            }
            return taken;
        }

        private static List<String> keys(Property property) {
            String name = Names.fold(Objects.requireNonNullElse(property.name(), ""));
            if (property.id() == null) {
                return List.of("name " + name);
            }
            return name.isEmpty() ? List.of("id " + property.id()) : List.of("id " + property.id(), "name " + name);
        }
    }

    static List<Parent> withoutMatch(List<Parent> parents, List<Parent> others) {
        return parents.stream()
                .filter(parent -> others.stream()
                        .noneMatch(other -> matches(parent.id(), parent.name(), other.id(), other.name())))
                .toList();
    }

    /** The name, else the id. */
    static String label(@Nullable Long id, @Nullable String name) {
        return name == null || name.isEmpty() ? String.valueOf(id) : name;
    }

    private static boolean matches(Property a, Property b) {
        return matches(a.id(), a.name(), b.id(), b.name());
    }

    private static boolean matches(
            @Nullable Long id, @Nullable String name, @Nullable Long otherId, @Nullable String otherName) {
        if (id != null && otherId != null) {
            return id.equals(otherId);
        }
        return name != null && otherName != null && isSame(Names.fold(name), Names.fold(otherName));
    }

    private static boolean isSame(@Nullable String name, @Nullable String other) {
        return name != null && !name.isEmpty() && name.equals(other);
    }
}
