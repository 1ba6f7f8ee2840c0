package dev.grazer.sync.history;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.EntityTargets;
import dev.grazer.store.Store;
import dev.grazer.store.Transition;
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.sync.typed.Batches;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what differs between two states of an entity, in the terms of its users. */
public final class ChangeDescriber {
    private final Store store;
    private final EntityLabels labels;

    public ChangeDescriber(Store store, Ledger ledger) {
        this.store = store;
        this.labels = ledger.labels(store);
    }

    /** Leaves out the data model, and the updates that changed no value. */
    public List<EntityChange> describe(List<Transition> transitions) {
        List<Transition> shown = transitions.stream()
                .filter(change ->
                        change.latest().role() == Role.RECORD || change.latest().role() == Role.FILE)
                .toList();
        Map<Long, Entity> known = new HashMap<>();
        shown.forEach(change -> known.put(change.id(), change.latest()));
        List<Long> targets = shown.stream()
                .flatMap(change -> Stream.concat(Stream.ofNullable(change.before()), Stream.ofNullable(change.after())))
                .flatMap(entity -> entity.properties().stream())
                .flatMap(property -> EntityTargets.targetsOf(property).stream())
                .filter(id -> id > 0 && !known.containsKey(id))
                .distinct()
                .toList();
        Batches.read(targets, store::retrieve, target -> known.put(target.id(), target));
        Map<Long, String> names = labels.of(known.values());
        return shown.stream()
                .map(change -> describe(change, names))
                .filter(change -> change.action() != EntityChange.Action.UPDATE
                        || !change.values().isEmpty())
                .toList();
    }

    private static EntityChange describe(Transition change, Map<Long, String> names) {
        Map<Part, Said> before = partsOf(change.before(), names);
        Map<Part, Said> after = partsOf(change.after(), names);
        boolean isUpdate = change.before() != null && change.after() != null;
        List<EntityChange.ValueChange> values = new ArrayList<>();
        Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .forEach(part -> {
                    Said old = before.get(part);
                    Said next = after.get(part);
                    // The types of an entity that comes or goes are said already.
                    if ((isUpdate || !part.equals(Part.PARENTS))
                            && (old == null || next == null || !old.isSameAs(next))) {
                        String file =
                                next != null && next.file() != null ? next.file() : old == null ? null : old.file();
                        values.add(new EntityChange.ValueChange(
                                part.name(),
                                old == null ? null : old.value(),
                                next == null ? null : next.value(),
                                file));
                    }
                });
        EntityChange.Action action = isUpdate
                ? EntityChange.Action.UPDATE
                : change.before() == null ? EntityChange.Action.INSERT : EntityChange.Action.DELETE;
        List<String> types = parentsOf(change.latest());
        return new EntityChange(
                action,
                change.id(),
                types.isEmpty() ? List.of(change.latest().role().label()) : types,
                String.valueOf(names.get(change.id())),
                values);
    }

    private record Part(String name, boolean isProperty) {
        static final Part PARENTS = new Part("parents", false);
    }

    /** A value, and the form in which it is compared. */
    private record Said(
            EntityChange.Measured value,
            List<Value> keys,
            @Nullable String file) {

        boolean isSameAs(Said other) {
            return keys.equals(other.keys) && Objects.equals(value.unit(), other.value.unit());
        }
    }

    private static Map<Part, Said> partsOf(@Nullable Entity entity, Map<Long, String> names) {
        Map<Part, Said> parts = new LinkedHashMap<>();
        if (entity == null) {
            return parts;
        }
        String file = entity.origin() == null ? null : entity.origin().file();
        BiConsumer<String, Value> attribute = (name, value) -> parts.put(
                new Part(name, false), new Said(new EntityChange.Measured(value, null), List.of(value), file));
        Stream.ofNullable(entity.name()).forEach(name -> attribute.accept("name", Value.of(name)));
        Stream.ofNullable(entity.description()).forEach(text -> attribute.accept("description", Value.of(text)));
        Stream.ofNullable(entity.path()).forEach(path -> attribute.accept("path", Value.of(path)));
        attribute.accept(
                Part.PARENTS.name(),
                new ListValue(parentsOf(entity).stream()
                        .sorted()
                        .<Value>map(Value::of)
                        .toList()));
        entity.properties().stream()
                .collect(Collectors.groupingBy(
                        use -> requireNonNullElse(use.name(), "#" + use.id()), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, uses) -> parts.put(new Part(name, true), said(uses, names)));
        return parts;
    }

    private static Said said(List<Property> uses, Map<Long, String> names) {
        List<Value> values = uses.stream()
                .map(use -> EntityTargets.targetsOf(use).isEmpty()
                        ? use.value()
                        : ListValues.map(
                                use.value(),
                                item -> item instanceof IntegerValue id
                                        ? new EntityChange.Target(
                                                id.longValue(), names.getOrDefault(id.longValue(), "#" + id.text()))
                                        : item))
                .toList();
        return new Said(
                new EntityChange.Measured(
                        values.size() == 1 ? values.get(0) : new ListValue(values),
                        uses.get(0).unit()),
                uses.stream().map(Property::value).toList(),
                uses.stream()
                        .flatMap(use -> use.origins().stream())
                        .map(Origin::file)
                        .findFirst()
                        .orElse(null));
    }

    private static List<String> parentsOf(Entity entity) {
        return entity.parents().stream()
                .map(parent -> requireNonNullElse(parent.name(), "#" + parent.id()))
                .toList();
    }
}
