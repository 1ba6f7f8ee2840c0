package dev.grazer.model;

import static dev.grazer.text.Messages.didYouMean;
import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the names in a model into entities: those of the model first, then those of the store. */
final class Resolver {
    private final StoredModel stored;
    private final Map<String, List<Counterpart>> byName = new HashMap<>();
    private final Map<Long, Entity> outlines = new HashMap<>();

    Resolver(List<Counterpart> counterparts, StoredModel stored) {
        this.stored = stored;
        for (Counterpart each : counterparts) {
            byName.computeIfAbsent(Names.fold(each.member().name()), unused -> new ArrayList<>())
                    .add(each);
            outlines.put(each.id(), each.target(each.member().written()).setName(each.spelling()));
        }
    }

    /** The names that may stand for stored Records or Files, and so must be fetched before a model is resolved. */
    static Set<String> recordNames(DataModel model) {
        Set<String> names = new HashSet<>();
        for (ModelEntity member : model.members()) {
            Entity entity = member.written();
            if (!member.isDefinition()) {
                names.add(member.name());
            }
            entity.parents().forEach(parent -> names.add(requireNonNull(parent.name())));
            Stream.concat(
                            Stream.of(entity.value()),
                            entity.properties().stream().map(Property::value))
                    .flatMap(value -> ListValues.items(value).stream())
                    .filter(TextValue.class::isInstance)
                    .forEach(value -> names.add(value.text()));
        }
        return names;
    }

    /** The file's version of the entity with ids. A value that refers to a new entity holds that entity. */
    Entity resolve(ModelEntity member) {
        Entity entity = member.written().copy();
        entity.parents().replaceAll(parent -> parent(parent, member));
        entity.properties().replaceAll(use -> use(use, member));
        Datatype datatype = entity.datatype();
        if (datatype != null) {
            entity.setDatatype(datatype(datatype, member.place()));
        }
        return entity.setValue(value(entity.value(), datatype, member.place()));
    }

    private Parent parent(Parent written, ModelEntity member) {
        String name = requireNonNull(written.name());
        Place place = member.placeOf(name);
        Entity parent = inModel(name)
                .or(() -> stored.find(name, place))
                .orElseThrow(() -> notFound("the parent " + quote(name), name, place));
        return new Parent(parent.id(), parent.name(), written.inheritance());
    }

    private Property use(Property written, ModelEntity member) {
        String name = requireNonNull(written.name());
        Place place = member.placeOf(name);
        Entity definition = inModel(name).orElseThrow();
        if (!PropertyUses.isDefinition(definition)) {
            throw place.fault("cannot have the " + definition.role().label() + " " + quote(name)
                    + " as a property; only a Property or a RecordType can be one");
        }
        Datatype standard = PropertyUses.datatypeOfUses(definition);
        Datatype datatype = requireNonNullElse(written.datatype(), standard);
        Property use = written.withId(definition.id())
                .withName(definition.name())
                .withValue(value(written.value(), datatype, new Place(place.where(), name)));
        Property own = PropertyUses.withoutDefaults(use, definition);
        Datatype ownDatatype = own.datatype();
        return ownDatatype == null ? own : own.withDatatype(datatype(ownDatatype, place));
    }

    private Datatype datatype(Datatype written, Place place) {
        if (!written.namesEntity()) {
            return written;
        }
        String name = written.element();
        Entity type = inModel(name)
                .or(() -> stored.definition(name, place))
                .orElseThrow(() -> notFound("the datatype " + quote(written.toString()), name, place));
        return new Datatype(type.text(), written.isList());
    }

    private Value value(Value written, @Nullable Datatype datatype, Place place) {
        Value value = ModelValues.asStored(written, datatype, place);
        return datatype != null && datatype.isReference()
                ? ListValues.map(value, item -> reference(item, datatype, place))
                : value;
    }

    private Value reference(Value value, Datatype datatype, Place place) {
        if (value instanceof IntegerValue id && (!id.fitsLong() || id.longValue() <= 0)) {
            throw place.fault("the value " + id.text() + " is not the id of an entity");
        }
        if (!(value instanceof TextValue)) {
            return value;
        }
        Entity target = referenced(value.text(), datatype, place);
        long id = requireNonNull(target.id());
        return id < 0 ? target : Value.of(id);
    }

    private Entity referenced(String name, Datatype datatype, Place place) {
        List<Entity> inModel = outlinesNamed(name);
        List<Entity> hits = narrow(inModel, hit -> isOfType(hit, datatype));
        if (hits.stream().noneMatch(hit -> isOfType(hit, datatype))) {
            List<Entity> inStore = narrow(stored.named(name), hit -> isOfType(hit, datatype));
            hits = inStore.isEmpty() ? hits : inStore;
        }
        hits = narrow(hits, hit -> hit.text().equals(name));
        if (hits.size() != 1) {
            throw place.fault("the value " + quote(name) + " must name one " + datatype.element()
                    + ", but the model and the store have "
                    + (hits.isEmpty() ? "nothing of that name" : hits.size() + " entities of that name"));
        }
        return hits.get(0);
    }

    /** Those that meet the condition, or all if none does. */
    private static List<Entity> narrow(List<Entity> entities, Predicate<Entity> condition) {
        List<Entity> narrowed = entities.stream().filter(condition).toList();
        return narrowed.isEmpty() ? entities : narrowed;
    }

    private boolean isOfType(Entity entity, Datatype datatype) {
        if (!datatype.namesEntity()) {
            return entity.role() == Role.FILE || datatype.asSingle().equals(Datatype.REFERENCE);
        }
        Set<String> ancestors = new HashSet<>();
        Deque<Parent> open = new ArrayDeque<>(entity.parents());
        while (!open.isEmpty()) {
            String name = requireNonNull(open.pop().name());
            if (ancestors.add(Names.fold(name))) {
                inModel(name)
                        .or(() -> stored.named(name).stream().findFirst())
                        .ifPresent(parent -> open.addAll(parent.parents()));
            }
        }
        return ancestors.contains(Names.fold(datatype.element()));
    }

    /** A name in the model's name space: as it is written, else a definition in any letter case, as in a store. */
    private Optional<Entity> inModel(String name) {
        List<Counterpart> candidates = byName.getOrDefault(Names.fold(name), List.of()).stream()
                .filter(each -> each.member().kind() != ModelEntity.Kind.ENUM_RECORD)
                .toList();
        return candidates.stream()
                .filter(each -> each.member().name().equals(name))
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(each -> each.member().isDefinition())
                        .findFirst())
                .map(this::outline);
    }

    private List<Entity> outlinesNamed(String name) {
        return byName.getOrDefault(Names.fold(name), List.of()).stream()
                .map(this::outline)
                .toList();
    }

    /** The entity as it will be, but with its parents and uses not yet resolved. */
    private Entity outline(Counterpart counterpart) {
        return requireNonNull(outlines.get(counterpart.id()));
    }

    private InputException notFound(String what, String name, Place place) {
        List<String> known = new ArrayList<>(stored.definitionNames());
        outlines.values().stream().filter(PropertyUses::isDefinition).forEach(entity -> known.add(entity.text()));
        return place.fault(what + " is neither in the model nor in the store" + didYouMean(name, known));
    }
}
