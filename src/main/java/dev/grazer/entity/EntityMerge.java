package dev.grazer.entity;

import static java.util.Objects.requireNonNull;

import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Merges one entity into another. Parents, properties and values match as in {@link EntityComparison}. */
public final class EntityMerge {
    /** These stay in a list, where another single value would make the property a single one. */
    private static final List<Value> BLANK_VALUES =
            List.of(Value.of(0), Value.of(0.0), Value.of(-0.0), BooleanValue.FALSE, Value.of(""));

    private final Entity a;
    private final Entity b;
    private final Equality equality;
    private final boolean force;

    private EntityMerge(Entity a, Entity b, List<MergeOption> options) {
        this.a = a;
        this.b = b;
        this.equality = new Equality(
                !options.contains(MergeOption.COMPARE_REFERENCES_BY_IDENTITY),
                options.contains(MergeOption.MERGE_ID_WITH_RESOLVED_ENTITY));
        this.force = options.contains(MergeOption.FORCE);
    }

    /**
     * Gives {@code a} the parents and properties that only {@code b} has, and fills what it leaves unset: its name,
     * description, datatype, unit and value, and the last three in each shared property. Ids, roles and the attributes
     * of Files are left alone. Lists are never united, and referenced entities are shared, not copied or merged.
     *
     * @return {@code a}
     * @throws EntityMergeConflictException at the first attribute that both set to different values, or at a value that
     *     does not fit its datatype; then {@code a} is unchanged
     */
    public static Entity mergeEntities(Entity a, Entity b, MergeOption... options) {
        return new EntityMerge(a, b, List.of(options)).merge();
    }

    private Entity merge() {
        List<Property> properties = mergedProperties();
        Pair own = new Pair(null, ownAttributes(a), ownAttributes(b));
        String name = own.pick(Attribute.NAME).name();
        String description = own.pick(Attribute.DESCRIPTION).description();
        Property typed = own.merged();

        a.parents().addAll(Matching.withoutMatch(b.parents(), a.parents()));
        a.properties().clear();
        a.properties().addAll(properties);
        return a.setName(name)
                .setDescription(description)
                .setDatatype(typed.datatype())
                .setUnit(typed.unit())
                .setValue(typed.value());
    }

    private List<Property> mergedProperties() {
        List<Property> merged = new ArrayList<>(a.properties());
        List<Property> added = new ArrayList<>(b.properties());
        List<Matching.Group> shared = Matching.groups(a.properties(), b.properties()).stream()
                .filter(Matching.Group::isShared)
                .sorted(Comparator.comparingInt(
                        group -> b.properties().indexOf(group.b().get(0))))
                .toList();
        for (Matching.Group group : shared) {
            added.removeAll(group.b());
            int place = merged.indexOf(group.a().get(0));
            if (group.isSinglePair()) {
                merged.set(
                        place, new Pair(group.key(), group.a().get(0), group.b().get(0)).merged());
            } else if (!equality.canPairOff(group)) {
                requireForce(
                        group.key(),
                        Attribute.VALUE,
                        EntityComparison.values(group.a()),
                        EntityComparison.values(group.b()));
                merged.removeAll(group.a());
                merged.addAll(place, group.b());
            }
        }
        merged.addAll(added);
        return merged;
    }

    private void requireForce(@Nullable String key, Attribute attribute, Value ofA, Value ofB) {
        if (!force) {
            throw new EntityMergeConflictException(a, b, key, attribute, ofA, ofB);
        }
    }

    private static Property ownAttributes(Entity entity) {
        return new Property(
                null,
                entity.name(),
                entity.description(),
                entity.datatype(),
                entity.unit(),
                entity.value(),
                Importance.FIX,
                List.of());
    }

    /** A property of both entities. Without a key, it stands for their own attributes. */
    private final class Pair {
        private final @Nullable String key;
        private final Property ofA;
        private final Property ofB;

        Pair(@Nullable String key, Property ofA, Property ofB) {
            this.key = key;
            this.ofA = ofA;
            this.ofB = ofB;
        }

        Property merged() {
            Importance importance = pick(Attribute.IMPORTANCE).importance();
            Datatype datatype = shaped(pick(Attribute.DATATYPE).datatype());
            String unit = pick(Attribute.UNIT).unit();
            Property source = new Pair(key, ofA.withDatatype(datatype), ofB).pick(Attribute.VALUE);
            return ofA.withImportance(importance)
                    .withDatatype(datatype)
                    .withUnit(unit)
                    .withValue(converted(source.value(), datatype))
                    .withOrigins(source.origins());
        }

        /** The side whose attribute the result takes. */
        Property pick(Attribute attribute) {
            Value valueOfA = requireNonNull(Attribute.of(ofA).get(attribute));
            Value valueOfB = requireNonNull(Attribute.of(ofB).get(attribute));
            if (valueOfB.isNull() || equality.areEqual(valueOfA, valueOfB)) {
                return ofA;
            }
            if (!valueOfA.isNull()) {
                requireForce(key, attribute, valueOfA, valueOfB);
            }
            return ofB;
        }

        /** An empty property takes the shape of a value that has no datatype: list or single. */
        private @Nullable Datatype shaped(@Nullable Datatype datatype) {
            Value value = ofB.value();
            if (key == null || datatype == null || !ofA.value().isNull() || ofB.datatype() != null || value.isNull()) {
                return datatype;
            }
            if (value instanceof ListValue) {
                return datatype.asList();
            }
            return BLANK_VALUES.contains(value) ? datatype : datatype.asSingle();
        }

        private Value converted(Value value, @Nullable Datatype datatype) {
            return datatype == null
                    ? value
                    : Conversions.toDatatype(value, datatype)
                            .orElseThrow(() -> new EntityMergeConflictException(
                                    a, b, key, Attribute.VALUE, ofA.value(), ofB.value()));
        }
    }
}
