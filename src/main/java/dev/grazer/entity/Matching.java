package dev.grazer.entity;

import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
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
        List<Property> restOfA = new ArrayList<>(a);
        List<Property> restOfB = new ArrayList<>(b);
        List<Group> groups = new ArrayList<>();
        while (!restOfA.isEmpty() || !restOfB.isEmpty()) {
            Property first = restOfA.isEmpty() ? restOfB.get(0) : restOfA.get(0);
            boolean isOfA = !restOfA.isEmpty();
            Predicate<Property> likeFirst = other -> other.equals(first) || matches(first, other);
            List<Property> inB = take(restOfB, other -> isOfA ? matches(first, other) : likeFirst.test(other));
            List<Property> inA = take(restOfA, likeFirst.or(own -> inB.stream().anyMatch(o -> matches(own, o))));
            groups.add(new Group(inA, inB));
        }
        return groups;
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

    private static List<Property> take(List<Property> properties, Predicate<Property> wanted) {
        List<Property> taken = properties.stream().filter(wanted).toList();
        properties.removeIf(wanted);
        return taken;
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
