package dev.grazer.store.linkahead;

import dev.grazer.entity.Conversions;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.Names;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes the copies of a batch that are sent. In them each entity has an id, each property a name and a datatype, and
 * all that an id can name is named by it, since a server refuses a name that several entities share.
 */
final class OutgoingEntities {
    private final IdentityHashMap<Entity, Long> ids = new IdentityHashMap<>();
    private final Map<Long, Entity> byId = new HashMap<>();
    private final Map<String, Long> typesByName = new HashMap<>();

    private OutgoingEntities(List<Entity> batch, List<Entity> definitions) {
        long lowest = batch.stream()
                .mapToLong(entity -> Objects.requireNonNullElse(entity.id(), 0L))
                .reduce(0, Math::min);
        definitions.forEach(definition -> know(definition, Objects.requireNonNull(definition.id())));
        for (Entity entity : batch) {
            Long given = entity.id();
            long id = given != null ? given : --lowest;
            ids.put(entity, id);
            know(entity, id);
        }
    }

    static List<Entity> of(List<Entity> batch, List<Entity> definitions) {
        return batch.stream()
                .map(new OutgoingEntities(batch, definitions)::prepare)
                .toList();
    }

    private void know(Entity entity, long id) {
        byId.put(id, entity);
        if (entity.role() == Role.RECORD_TYPE) {
            typesByName.put(Names.fold(entity.text()), id);
        }
    }

    private Entity prepare(Entity given) {
        Entity entity = given.copy().setId(ids.get(given)).setVersion(null).setAcl(null);
        Datatype datatype = entity.datatype();
        if (datatype != null) {
            entity.setDatatype(byId(datatype)).setValue(value(entity.value(), datatype));
        }
        // The caller has copied what is inherited.
        entity.parents()
                .replaceAll(parent -> new Parent(parent.id(), name(parent.id(), parent.name()), Inheritance.NONE));
        entity.properties().replaceAll(this::prepare);
        return entity;
    }

    private Property prepare(Property given) {
        // A name of its own stays: it is how a record tells its builder from its owner.
        Property property = given.name() != null ? given : given.withName(name(given.id(), null));
        Datatype datatype = given.datatype() != null ? given.datatype() : datatypeOfUses(given.id());
        if (datatype == null) {
            return property;
        }
        boolean hasItems =
                given.value() instanceof ListValue list && !list.items().isEmpty();
        return property.withDatatype(byId(hasItems ? datatype.asList() : datatype))
                .withValue(value(given.value(), datatype));
    }

    private @Nullable String name(@Nullable Long id, @Nullable String given) {
        Entity known = byId.get(id);
        return known == null ? given : known.name();
    }

    private @Nullable Datatype datatypeOfUses(@Nullable Long id) {
        Entity definition = byId.get(id);
        if (definition == null) {
            return null;
        }
        return definition.role() == Role.RECORD_TYPE ? new Datatype(definition.text(), false) : definition.datatype();
    }

    private Datatype byId(Datatype datatype) {
        Long id = datatype.namesEntity() ? typesByName.get(Names.fold(datatype.element())) : null;
        return id == null ? datatype : new Datatype(id.toString(), datatype.isList());
    }

    /** A value that does not fit is left for the server to refuse. */
    private Value value(Value value, Datatype datatype) {
        Value typed = ListValues.map(value, item -> {
            Long id = item instanceof Entity target ? ids.getOrDefault(target, target.id()) : null;
            return id != null
                    ? Value.of(id)
                    : Conversions.toElement(item, datatype).orElse(item);
        });
        return datatype.isList() && !typed.isNull() ? new ListValue(ListValues.items(typed)) : typed;
    }

    /** The ids that a prepared or a stored entity's properties refer to. */
    static List<Long> targets(Entity entity) {
        List<Long> targets = new ArrayList<>();
        for (Property property : entity.properties()) {
            if (property.datatype() != null && property.datatype().isReference()) {
                for (Value item : ListValues.items(property.value())) {
                    Long id = Values.idOf(item);
                    if (id != null) {
                        targets.add(id);
                    }
                }
            }
        }
        return targets;
    }

    /** A copy of a prepared Record or File that refers to the new ids in place of the temporary ones. */
    static Entity redirect(Entity entity, Map<Long, Long> newIds) {
        return withTargets(entity, id -> Value.of(newIds.getOrDefault(id, id)));
    }

    /** A copy that has null in place of each temporary id. */
    static Entity withoutNewTargets(Entity entity) {
        return withTargets(entity, id -> id < 0 ? NullValue.NULL : Value.of(id));
    }

    private static Entity withTargets(Entity entity, LongFunction<Value> target) {
        Entity copy = entity.copy();
        copy.properties()
                .replaceAll(property ->
                        property.datatype() == null || !property.datatype().isReference()
                                ? property
                                : property.withValue(ListValues.map(
                                        property.value(),
                                        item -> item instanceof IntegerValue id && id.fitsLong()
                                                ? target.apply(id.longValue())
                                                : item)));
        return copy;
    }
}
