package dev.grazer.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.grazer.entity.Conversions;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Short ways to make, fetch and follow entities in any {@link Store}. */
public final class StoreUtilities {
    private StoreUtilities() {}

    /**
     * Makes a Record whose parent and properties have the ids, datatypes and units of the store's data model.
     *
     * @param tempId a negative id, by which other entities of one insert can refer to the Record
     * @param insert whether to insert the Record, which then has its real id
     * @param properties values by the name of their property, in the map's order. A list gives one property for each
     *     item, so a list value needs a list inside a list.
     * @throws StoreException if a name is not in the data model, or a value does not fit its datatype
     */
    public static Entity newRecord(
            Store store,
            String recordType,
            @Nullable String name,
            @Nullable String description,
            @Nullable Long tempId,
            boolean insert,
            Map<String, ? extends Value> properties) {
        List<Entity> model = store.definitions();
        List<Entity> types =
                model.stream().filter(it -> it.role() == Role.RECORD_TYPE).toList();
        Entity type = named(types, recordType, "RecordType");
        Entity record = new Entity(Role.RECORD).setId(tempId).setName(name).setDescription(description);
        record.parents().add(Parent.of(requireNonNull(type.id()), type.text()));
        properties.forEach((key, values) -> {
            Entity definition = named(model, key, "Property");
            ListValues.items(values).forEach(value -> record.properties().add(use(definition, value)));
        });
        return insert ? record.setId(store.insert(List.of(record)).get(0)) : record;
    }

    /**
     * The text of a query for these ids: {@code FIND ENTITY WITH ID=7 OR ID=12}.
     *
     * @throws IllegalArgumentException if there is no id
     */
    public static String createIdQuery(Collection<Long> ids) {
        if (ids.isEmpty()) {
            throw new IllegalArgumentException("a query needs at least one id");
        }
        return ids.stream().map(id -> "ID=" + id).collect(joining(" OR ", "FIND ENTITY WITH ", ""));
    }

    /** What the query of {@link #createIdQuery} finds, which is nothing for no ids. */
    public static List<Entity> idQuery(Store store, Collection<Long> ids) {
        return store.retrieve(ids);
    }

    /** The same as {@link #idQuery}, since a store makes its own batches. Unknown ids are left out. */
    public static List<Entity> retrieveEntitiesWithIds(Store store, Collection<Long> ids) {
        return idQuery(store, ids);
    }

    /**
     * The entity with this id.
     *
     * @throws StoreException if there is none
     */
    public static Entity retrieveEntityWithId(Store store, long id) {
        return store.retrieve(List.of(id)).stream().findFirst().orElseThrow(() -> unknownId(Long.toString(id)));
    }

    /**
     * The role of the entity with this id.
     *
     * @throws StoreException if there is none
     */
    public static Role roleOfEntity(Store store, long id) {
        return retrieveEntityWithId(store, id).role();
    }

    /**
     * The property with each id in its value replaced by that entity, one level deep. One that is no reference comes
     * back as it is. If it has no datatype, its definition in the store decides. To change an entity in place:
     *
     * <pre>{@code entity.properties().replaceAll(property -> resolveReference(store, property));}</pre>
     *
     * @throws StoreException if an id is unknown
     */
    public static Property resolveReference(Store store, Property property) {
        Datatype datatype =
                property.datatype() != null ? property.datatype() : datatypeOf(definitionOf(store, property));
        if (!datatype.isReference()) {
            return property;
        }
        List<Long> ids = ListValues.items(property.value()).stream()
                .filter(item -> item instanceof IntegerValue id && id.fitsLong())
                .map(item -> ((IntegerValue) item).longValue())
                .toList();
        Map<Value, Entity> targets =
                store.retrieve(ids).stream().collect(toMap(it -> Value.of(requireNonNull(it.id())), it -> it));
        return property.withValue(ListValues.map(property.value(), item -> resolve(item, targets)));
    }

    private static Value resolve(Value item, Map<Value, Entity> targets) {
        Entity target = targets.get(item);
        if (target == null && item instanceof IntegerValue) {
            throw unknownId(item.text());
        }
        return target == null ? item : target;
    }

    private static Entity definitionOf(Store store, Property property) {
        Long id = property.id();
        return id != null && id > 0
                ? retrieveEntityWithId(store, id)
                : named(store.definitions(), String.valueOf(property.name()), "Property");
    }

    private static Property use(Entity definition, Value value) {
        Datatype datatype = value instanceof ListValue ? datatypeOf(definition).asList() : datatypeOf(definition);
        Value converted = Conversions.toDatatype(value, datatype)
                .orElseThrow(() -> new StoreException("the property " + Messages.quote(definition.text()) + " is a "
                        + datatype + ", and cannot hold " + Messages.quote(value.text())));
        return Property.named(definition.text())
                .withId(definition.id())
                .withDatatype(datatype)
                .withUnit(definition.unit())
                .withValue(converted);
    }

    private static Datatype datatypeOf(Entity definition) {
        Datatype datatype = definition.datatype();
        return datatype != null ? datatype : new Datatype(definition.text(), false);
    }

    private static Entity named(List<Entity> definitions, String name, String role) {
        List<Entity> found = definitions.stream()
                .filter(it -> Names.fold(it.text()).equals(Names.fold(name)))
                .toList();
        if (found.size() > 1) {
            throw new StoreException("the store has several entities named " + Messages.quote(name));
        }
        if (found.isEmpty()) {
            throw new StoreException("the store has no " + role + " " + Messages.quote(name)
                    + Messages.didYouMean(
                            name, definitions.stream().map(Entity::text).toList()));
        }
        return found.get(0);
    }

    private static StoreException unknownId(String id) {
        return new StoreException("the store has no entity with the id " + id);
    }
}
