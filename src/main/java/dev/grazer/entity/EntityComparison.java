package dev.grazer.entity;

import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compares two entities. Nothing is changed, and no store is asked.
 *
 * <p>Parents and properties match by id where both have one, else by name in any letter case; their order does not
 * count. A value is converted to its datatype first. Numbers are equal by their value, but values of different kinds
 * never are. For every attribute but the value, empty text is the same as none.
 */
public final class EntityComparison {
    private EntityComparison() {}

    /**
     * What each entity has instead of the other, or beyond it.
     *
     * @throws IllegalArgumentException if an entity is null
     */
    public static Differences compareEntities(Entity a, Entity b, CompareOption... options) {
        if (a == null || b == null) {
            throw new IllegalArgumentException("an entity to compare is null");
        }
        List<CompareOption> chosen = List.of(options);
        return compare(
                a,
                b,
                new Equality(
                        chosen.contains(CompareOption.COMPARE_REFERENCED_RECORDS),
                        chosen.contains(CompareOption.ENTITY_NAME_ID_EQUIVALENCY)));
    }

    /** Whether {@link #compareEntities} finds no difference. */
    public static boolean emptyDiff(Entity a, Entity b, CompareOption... options) {
        return compareEntities(a, b, options).isEmpty();
    }

    /** The differences as text for people, between the "first version" and the "second version". */
    public static String describeDiff(EntityDiff a, EntityDiff b, @Nullable String name) {
        return describeDiff(a, b, name, "first version", "second version");
    }

    /**
     * The differences as text for people, or empty text if there are none.
     *
     * @param name what the heading calls the entity
     * @param labelA what to call the first side, such as "version in the store"
     */
    public static String describeDiff(EntityDiff a, EntityDiff b, @Nullable String name, String labelA, String labelB) {
        return a.isEmpty() && b.isEmpty() ? "" : new DiffText(a, b, labelA, labelB).describe(name);
    }

    static Differences compare(Entity a, Entity b, Equality equality) {
        Map<String, Map<Attribute, Value>> propertiesOfA = new LinkedHashMap<>();
        Map<String, Map<Attribute, Value>> propertiesOfB = new LinkedHashMap<>();
        for (Matching.Group group : Matching.groups(a.properties(), b.properties())) {
            if (!group.isShared()) {
                (group.b().isEmpty() ? propertiesOfA : propertiesOfB).putIfAbsent(group.key(), Map.of());
            } else if (!equality.canPairOff(group)) {
                propertiesOfA.put(group.key(), differing(group.a(), group.b(), equality));
                propertiesOfB.put(group.key(), differing(group.b(), group.a(), equality));
            }
        }
        return new Differences(diff(a, b, propertiesOfA, equality), diff(b, a, propertiesOfB, equality));
    }

    /** The values of a multi-property, in order. */
    static ListValue values(List<Property> occurrences) {
        return new ListValue(occurrences.stream()
                .map(property -> Attribute.converted(property.value(), property.datatype()))
                .toList());
    }

    private static Map<Attribute, Value> differing(List<Property> own, List<Property> other, Equality equality) {
        return own.size() == 1 && other.size() == 1
                ? equality.differing(Attribute.of(own.get(0)), Attribute.of(other.get(0)))
                : Map.of(Attribute.VALUES, values(own));
    }

    private static EntityDiff diff(
            Entity own, Entity other, Map<String, Map<Attribute, Value>> properties, Equality equality) {
        List<String> parents = Matching.withoutMatch(own.parents(), other.parents()).stream()
                .map(parent -> Matching.label(parent.id(), parent.name()))
                .toList();
        return new EntityDiff(equality.differing(Attribute.of(own), Attribute.of(other)), parents, properties);
    }
}
