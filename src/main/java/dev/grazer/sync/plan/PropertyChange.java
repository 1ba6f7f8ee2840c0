package dev.grazer.sync.plan;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Property;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.ValueKeys;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What becomes of the stored occurrences of one property, of which there may be none, under the scanned ones. */
public final class PropertyChange {
    private final Definition definition;
    private final List<Property> stored;
    private final UnaryOperator<Origin> locate;
    private boolean differs;

    PropertyChange(Definition definition, List<Property> stored, UnaryOperator<Origin> locate) {
        this.definition = definition;
        this.stored = stored;
        this.locate = locate;
    }

    /** The property without a value. */
    public static Property blank(Definition definition) {
        return new Property(
                definition.id(),
                definition.name(),
                null,
                definition.datatype(),
                null,
                NullValue.NULL,
                Importance.FIX,
                List.of());
    }

    /** The occurrences afterwards. */
    List<Property> apply(List<Fact> scanned) {
        Fact first = scanned.get(0);
        if (stored.isEmpty()) {
            differs = true;
            return scanned.size() == 1 ? List.of(fresh(first, null)) : replace(scanned);
        }
        if (scanned.size() == 1 && first.value().isNull()) {
            return stored.stream().map(property -> withUnit(property, first)).toList();
        }
        return scanned.size() == 1 && stored.size() == 1 ? List.of(overwrite(stored.get(0), first)) : replace(scanned);
    }

    /** Whether the result of {@link #apply} differs from what is stored. */
    boolean differs() {
        return differs;
    }

    private Property overwrite(Property property, Fact fact) {
        Property result = withUnit(property, fact).withOrigins(origins(fact));
        if (key(property).equals(fact.key())) {
            return result;
        }
        differs = true;
        return withValue(result, inShapeOf(property, fact.value()));
    }

    /** A multi-property is replaced as a whole, but an occurrence that is there already stays as it is. */
    private List<Property> replace(List<Fact> scanned) {
        Map<Value, List<Property>> byKey = stored.stream().collect(Collectors.groupingBy(this::key));
        Set<Optional<String>> units = stored.stream()
                .map(property -> Optional.ofNullable(property.unit()))
                .collect(Collectors.toSet());
        String sharedUnit = units.size() == 1 ? stored.get(0).unit() : null;
        differs |= scanned.size() != stored.size();
        List<Property> result = new ArrayList<>();
        for (Fact fact : scanned) {
            Optional<Property> equal = byKey.getOrDefault(fact.key(), List.of()).stream()
                    .filter(property -> fact.unit() == null || fact.unit().equals(property.unit()))
                    .findFirst();
            differs |= equal.isEmpty();
            result.add(equal.map(property -> property.withOrigins(origins(fact)))
                    .orElseGet(() -> fresh(fact, sharedUnit)));
        }
        return result;
    }

    private Property fresh(Fact fact, @Nullable String unitIfNone) {
        Value value = fact.value();
        return new Property(
                definition.id(),
                definition.name(),
                null,
                value.isNull() ? definition.datatype() : datatypeOf(value),
                fact.unit() != null ? fact.unit() : unitIfNone,
                storable(value),
                Importance.FIX,
                origins(fact));
    }

    private Property withUnit(Property property, Fact fact) {
        if (fact.unit() == null || fact.unit().equals(property.unit())) {
            return property;
        }
        differs = true;
        return property.withUnit(fact.unit());
    }

    private Property withValue(Property property, Value value) {
        return property.withDatatype(datatypeOf(value)).withValue(storable(value));
    }

    private Datatype datatypeOf(Value value) {
        return value instanceof ListValue
                ? definition.datatype().asList()
                : definition.datatype().asSingle();
    }

    private static Value storable(Value value) {
        return value instanceof ListValue list && list.items().isEmpty() ? NullValue.NULL : value;
    }

    /** The stored shape wins where it can. */
    private static Value inShapeOf(Property stored, Value value) {
        boolean isList = stored.datatype() != null && stored.datatype().isList();
        if (!(value instanceof ListValue list)) {
            return isList ? ListValue.of(value) : value;
        }
        boolean isSingle = !isList && !stored.value().isNull();
        return isSingle && list.items().size() == 1 && !list.items().get(0).isNull()
                ? list.items().get(0)
                : value;
    }

    private Value key(Property property) {
        return ValueKeys.of(definition.datatype(), property.value());
    }

    private List<Origin> origins(Fact fact) {
        List<Origin> origins = fact.origins();
        return origins.size() == 1
                ? List.of(locate.apply(origins.get(0)))
                : origins.stream().map(locate).toList();
    }
}
