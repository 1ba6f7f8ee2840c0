package dev.grazer.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.Names;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets a dry run add to the data model of a store that cannot undo a write. What is written stays in memory, and
 * look-ups see it. Queries and exports do not.
 */
public final class ModelOverlay implements Store {
    /** No store has ids this high, and they still fit 32 bits. */
    private static final long FIRST_ID = 2_000_000_000L;

    private final Store store;
    private final Map<Long, Entity> written = new HashMap<>();
    private long nextId = FIRST_ID;

    public ModelOverlay(Store store) {
        this.store = store;
    }

    @Override
    public List<Entity> definitions() {
        return over(store.definitions(), it -> it.role() == Role.RECORD_TYPE || it.role() == Role.PROPERTY);
    }

    @Override
    public List<Entity> retrieve(Collection<Long> ids) {
        Set<Long> wanted = new HashSet<>(ids);
        return over(store.retrieve(stored(ids)), it -> wanted.contains(it.id()));
    }

    @Override
    public List<Entity> findByName(Collection<String> names) {
        return over(store.findByName(names), hasOneOf(names));
    }

    @Override
    public List<Entity> findByName(long typeId, Collection<String> names) {
        return over(
                typeId < FIRST_ID ? store.findByName(typeId, names) : List.of(),
                hasOneOf(names).and(it -> descends(it, typeId, new HashSet<>())));
    }

    @Override
    public List<Entity> findFiles(Collection<String> paths) {
        return store.findFiles(paths);
    }

    @Override
    public List<Entity> findRecords(long typeId, Entity propertyDefinition, Collection<Value> values) {
        boolean mayBeStored = typeId < FIRST_ID && requireNonNull(propertyDefinition.id()) < FIRST_ID;
        return over(
                mayBeStored ? store.findRecords(typeId, propertyDefinition, values) : List.of(),
                it -> it.role() == Role.RECORD && descends(it, typeId, new HashSet<>()));
    }

    @Override
    public List<Long> referrers(Collection<Long> ids) {
        return store.referrers(stored(ids));
    }

    @Override
    public List<Long> insert(List<Entity> entities) {
        Map<Long, Long> newIds = new HashMap<>();
        List<Entity> added = new ArrayList<>();
        for (Entity entity : entities) {
            newIds.put(entity.id(), nextId);
            written.put(nextId, entity.copy().setId(nextId));
            added.add(written.get(nextId++));
        }
        keep(added, newIds);
        return added.stream().map(Entity::id).toList();
    }

    @Override
    public void update(List<Entity> entities) {
        keep(entities, Map.of());
    }

    @Override
    public void delete(Collection<Long> ids) {
        throw new StoreException("a dry run deletes nothing");
    }

    @Override
    public String etag() {
        return store.etag();
    }

    @Override
    public void forEachRecord(Consumer<Entity> action) {
        store.forEachRecord(action);
    }

    @Override
    public QueryResult query(String cql, QueryPage page) {
        return store.query(cql, page);
    }

    @Override
    public Map<Long, List<Long>> missingReferences() {
        return store.missingReferences();
    }

    @Override
    public Conventions conventions() {
        return store.conventions();
    }

    @Override
    public String user() {
        return store.user();
    }

    @Override
    public StoreTraits traits() {
        return store.traits();
    }

    @Override
    public Transaction begin() {
        return store.begin();
    }

    @Override
    public void close() {
        store.close();
    }

    /** Completes the entities as a store shows them. */
    private void keep(List<Entity> entities, Map<Long, Long> newIds) {
        Map<Long, Entity> model = new HashMap<>();
        definitions().forEach(definition -> model.put(definition.id(), definition));
        for (Entity given : entities) {
            Entity entity = given.copy();
            entity.parents().replaceAll(parent -> {
                Long id = newIds.getOrDefault(parent.id(), parent.id());
                return new Parent(
                        id, model.containsKey(id) ? model.get(id).name() : parent.name(), parent.inheritance());
            });
            entity.properties()
                    .replaceAll(use -> shown(use, requireNonNull(model.get(newIds.getOrDefault(use.id(), use.id())))));
            written.put(entity.id(), EntityTargets.replace(entity, id -> newIds.getOrDefault(id, id)));
        }
    }

    private static Property shown(Property use, Entity definition) {
        Datatype usual =
                definition.role() == Role.RECORD_TYPE ? new Datatype(definition.text(), false) : definition.datatype();
        return new Property(
                definition.id(),
                either(use.name(), definition.name()),
                either(use.description(), definition.description()),
                either(use.datatype(), usual),
                either(use.unit(), definition.unit()),
                use.value(),
                use.importance(),
                use.origins());
    }

    private static <T> @Nullable T either(@Nullable T own, @Nullable T defined) {
        return own != null ? own : defined;
    }

    private List<Entity> over(List<Entity> stored, Predicate<Entity> wanted) {
        Map<Long, Entity> byId = new TreeMap<>();
        stored.forEach(entity -> byId.put(entity.id(), entity));
        written.values().stream().filter(wanted).forEach(entity -> byId.put(entity.id(), entity.copy()));
        return new ArrayList<>(byId.values());
    }

    private boolean descends(Entity entity, long type, Set<Long> seen) {
        List<Long> parents =
                entity.parents().stream().map(Parent::id).filter(seen::add).toList();
        return parents.contains(type)
                || definitions().stream().anyMatch(it -> parents.contains(it.id()) && descends(it, type, seen));
    }

    private static Predicate<Entity> hasOneOf(Collection<String> names) {
        Set<String> folded = names.stream().map(Names::fold).collect(toSet());
        return entity -> entity.name() != null && folded.contains(Names.fold(entity.name()));
    }

    private static List<Long> stored(Collection<Long> ids) {
        return ids.stream().filter(id -> id < FIRST_ID).toList();
    }
}
