package dev.grazer.sync.pending;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.sync.AuthorizationReport;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.text.value.NullValue;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Writes saved changes without a new scan, in the order of a crawl. The caller holds the transaction. */
public final class Authorization {
    private final Path file;
    private final Store store;
    private final SavedIds ids = new SavedIds();

    private Authorization(Path file, Store store) {
        this.file = file;
        this.store = store;
    }

    /** Writes the changes of a {@link PendingFile}. */
    public static AuthorizationReport write(Path file, Store store) {
        PendingFile.Content saved = PendingFile.readContent(file);
        return new Authorization(file, store).writeRecords(SavedModel.add(saved.changes(), store), saved.begun());
    }

    private AuthorizationReport writeRecords(List<Change> changes, Set<Integer> begun) {
        DefinitionCache model = new DefinitionCache(store.definitions());
        changes.forEach(change -> SavedModel.check(change, model));
        Screening screening = new Screening(changes, begun, model, store, ids);
        List<Change> inserts = screening.remaining(Change::isInsert);
        List<Change> updates = screening.remaining(change -> !change.isInsert());

        update(updates.stream().filter(screening::gainsNeededType).toList(), Authorization::addParents);
        inserts.stream()
                .collect(Collectors.groupingBy(Change::batch, TreeMap::new, Collectors.toList()))
                .forEach(this::insert);
        update(updates, (planned, stored) -> overwrite(ids.apply(planned), stored));
        return new AuthorizationReport(inserts.size(), updates.size(), screening.reasons());
    }

    private void insert(int number, List<Change> batch) {
        if (batch.stream().anyMatch(Change::lacksIdentity)) {
            PendingFile.noteBegun(file, number);
        }
        List<Long> given = store.insert(
                batch.stream().map(change -> ids.apply(change.entity())).toList(), referrersOf(batch));
        for (int i = 0; i < batch.size(); i++) {
            ids.put(batch.get(i).id(), given.get(i));
        }
    }

    /** For the journal of a server. A referrer that comes in a later batch has no id yet, and is left out. */
    private Map<Long, List<Long>> referrersOf(List<Change> batch) {
        Set<Long> inBatch = batch.stream().map(Change::id).collect(Collectors.toSet());
        Map<Long, List<Long>> referrers = new HashMap<>();
        for (Change change : batch) {
            List<Long> saved = change.key() == null ? List.of() : change.key().referrers();
            List<Long> known = saved.stream()
                    .map(ids::get)
                    .filter(id -> id > 0 || inBatch.contains(id))
                    .toList();
            if (!known.isEmpty()) {
                referrers.put(change.id(), known);
            }
        }
        return referrers;
    }

    /** It starts from the stored entity, so that all stays that a crawl does not touch, such as the permissions. */
    private void update(List<Change> updates, BiConsumer<Entity, Entity> change) {
        for (List<Change> batch : Batches.of(updates, Batches.WRITE)) {
            Map<Long, Entity> planned = batch.stream().collect(Collectors.toMap(Change::id, Change::entity));
            List<Entity> entities = store.retrieve(planned.keySet());
            if (entities.size() < batch.size()) {
                throw new StoreException("an entity was deleted while its update was being authorised; try again");
            }
            entities.forEach(stored -> change.accept(requireNonNull(planned.get(stored.id())), stored));
            store.update(entities);
        }
    }

    /** A store may insist on the obligatory properties of the new parents, so these come along without their values. */
    private static void addParents(Entity planned, Entity stored) {
        stored.parents().clear();
        stored.parents().addAll(planned.parents());
        Set<Long> present =
                stored.properties().stream().map(Property::id).collect(Collectors.toCollection(HashSet::new));
        for (Property property : planned.properties()) {
            if (present.add(property.id())) {
                stored.properties().add(property.withValue(NullValue.NULL).withOrigins(List.of()));
            }
        }
    }

    private static void overwrite(Entity planned, Entity stored) {
        stored.setName(planned.name())
                .setDescription(planned.description())
                .setPath(planned.path())
                .setOrigin(planned.origin());
        stored.parents().clear();
        stored.parents().addAll(planned.parents());
        stored.properties().clear();
        stored.properties().addAll(planned.properties());
    }
}
