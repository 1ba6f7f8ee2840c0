package dev.grazer.entity;

import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * When two values are equal, for comparing and merging.
 *
 * @param byContent see {@link CompareOption#COMPARE_REFERENCED_RECORDS}
 * @param byNameOrId see {@link CompareOption#ENTITY_NAME_ID_EQUIVALENCY}
 */
record Equality(boolean byContent, boolean byNameOrId) {
    private static final int NO_PARTNER = -1;

    boolean areEqual(Value a, Value b) {
        if (a.equals(b)) {
            return true;
        }
        if (a instanceof ListValue one && b instanceof ListValue other) {
            return one.items().size() == other.items().size()
                    && IntStream.range(0, one.items().size())
                            .allMatch(i ->
                                    areEqual(one.items().get(i), other.items().get(i)));
        }
        if (a instanceof Entity one && b instanceof Entity other) {
            return byContent
                    && EntityComparison.compare(one, other, new Equality(false, byNameOrId))
                            .isEmpty();
        }
        if (a instanceof DateTimeValue one && b instanceof DateTimeValue other) {
            return isSameInstant(one, other);
        }
        return isSameNumber(a, b) || isSameNumber(b, a) || (byNameOrId && (standsFor(a, b) || standsFor(b, a)));
    }

    /** Those of its own attributes in which one side differs from the other. */
    Map<Attribute, Value> differing(Map<Attribute, Value> own, Map<Attribute, Value> other) {
        Map<Attribute, Value> differing = new EnumMap<>(own);
        differing.entrySet().removeIf(it -> areEqual(it.getValue(), Objects.requireNonNull(other.get(it.getKey()))));
        return differing;
    }

    /** Whether the occurrences on both sides can be paired off without a difference. */
    boolean canPairOff(Matching.Group group) {
        int size = group.a().size();
        if (size != group.b().size()) {
            return false;
        }
        int[] partnerOfB = new int[size];
        Arrays.fill(partnerOfB, NO_PARTNER);
        return IntStream.range(0, size).allMatch(a -> findPartner(group, a, partnerOfB, new boolean[size]));
    }

    /** An entity can equal both an id and a name, which differ. So an earlier pair may have to make way. */
    private boolean findPartner(Matching.Group group, int a, int[] partnerOfB, boolean[] tried) {
        Map<Attribute, Value> attributes = Attribute.of(group.a().get(a));
        for (int step = 0; step < partnerOfB.length; step++) {
            int b = (a + step) % partnerOfB.length;
            if (!tried[b]
                    && differing(attributes, Attribute.of(group.b().get(b))).isEmpty()) {
                tried[b] = true;
                if (partnerOfB[b] == NO_PARTNER || findPartner(group, partnerOfB[b], partnerOfB, tried)) {
                    partnerOfB[b] = a;
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isSameNumber(Value a, Value b) {
        if (a instanceof FloatValue one && b instanceof FloatValue other) {
            return one.value() == other.value();
        }
        return a instanceof FloatValue
                && Conversions.toInteger(a).filter(b::equals).isPresent();
    }

    private static boolean isSameInstant(DateTimeValue a, DateTimeValue b) {
        return a.offset() != null
                && b.offset() != null
                && a.time().atOffset(a.offset()).isEqual(b.time().atOffset(b.offset()));
    }

    private static boolean standsFor(Value idOrName, Value target) {
        return target instanceof Entity entity
                && (idOrName instanceof IntegerValue || idOrName instanceof TextValue)
                && (idOrName.text().equals(entity.name())
                        || (entity.id() != null
                                && idOrName.text().equals(entity.id().toString())));
    }
}
