package dev.grazer.sync.pending;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.spill.Scratch;
import dev.grazer.store.EntityTargets;
import dev.grazer.store.FileTransfer;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.LoggedWrites;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.sync.claims.FormatOneClaims;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.EntityStates;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.NullValue;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes saved changes without a new scan, in the order of a crawl. The caller holds the transaction. */
public final class Authorization {
    private final Path file;
    private final Store store;
    private final SavedIds ids = new SavedIds();

    private final LoggedWrites writes;
    private final AuthorizedClaims claims;

    /** The numbers of Records and Files, and a line for each change that was not written. */
    public record Done(long inserted, long updated, long deleted, List<String> skipped) {}

    private Authorization(Path file, Store store, Ledger ledger, AuthorizedClaims claims, Scratch scratch) {
        this.file = file;
        this.store = store;

        this.claims = claims;
        this.writes = new LoggedWrites(store, ledger, claims.source(), 0, scratch);
    }

    /** Writes the changes of a {@link PendingFile}. */
    public static Done write(Path file, Store store, StateFolder state) {
        PendingFile.Content saved = PendingFile.readContent(file);
        store.setFileTransfer(
                Optional.ofNullable(saved.source()).map(PendingSource::files).orElse(FileTransfer.NONE));
        try (Ledger ledger = Ledger.toWrite(store, state);
                Scratch scratch = new Scratch()) {
            SavedIds modelIds = new SavedIds();
            List<PendingChange> changes = SavedModel.add(saved.changes(), store, modelIds);
            FormatOneClaims.derive(store, ledger, ledger, state, Warnings.IGNORE);
            DefinitionCache model = new DefinitionCache(store.definitions());
            AuthorizedClaims claims = new AuthorizedClaims(ledger, state, saved.source(), model, modelIds);
            return new Authorization(file, store, ledger, claims, scratch).writeRecords(changes, saved.begun(), model);
        }
    }

    private Done writeRecords(List<PendingChange> changes, Set<Integer> begun, DefinitionCache model) {
        changes.forEach(change -> SavedModel.check(change, model));
        PendingScreening screening = new PendingScreening(changes, begun, model, store, ids);
        List<PendingChange> inserts = screening.remaining(PendingChange::isInsert);
        List<PendingChange> updates = screening.remaining(PendingChange::isUpdate);
        update(updates.stream().filter(screening::gainsNeededType).toList(), Authorization::addParents, false);
        inBatches(inserts).forEach(this::insert);
        update(updates, (planned, stored) -> EntityStates.overwrite(ids.apply(planned), stored), true);
        List<PendingChange> deletes = deletable(screening);
        inBatches(deletes).values().forEach(this::delete);
        writes.settle();
        return new Done(inserts.size(), updates.size(), deletes.size(), screening.reasons());
    }

    private static Map<Integer, List<PendingChange>> inBatches(List<PendingChange> changes) {
        return changes.stream().collect(Collectors.groupingBy(PendingChange::batch, TreeMap::new, Collectors.toList()));
    }

    /** Skips the deletions of what has come to be claimed, and of what a remaining entity refers to. */
    private List<PendingChange> deletable(PendingScreening screening) {
        Predicate<PendingChange> isDeletion = change -> change.basis().deletes();
        screening.remaining(isDeletion).stream()
                .filter(change -> claims.isStillGiven(change.id()))
                .forEach(change -> screening.skip(change.id(), "a file gives it by now"));
        Set<Long> doomed = screening.remaining(isDeletion).stream()
                .map(PendingChange::id)
                .collect(Collectors.toCollection(HashSet::new));
        Deque<Long> staying = new ArrayDeque<>();
        Map<Long, List<Long>> targets = new HashMap<>();
        for (List<Long> batch : Batches.of(doomed, Batches.WRITE)) {
            Batches.read(store.referrers(batch), store::retrieve, referrer -> {
                Long id = Objects.requireNonNull(referrer.id());
                if (targets.put(id, EntityTargets.targetsOf(referrer)) == null && !doomed.contains(id)) {
                    staying.add(id);
                }
            });
        }
        while (!staying.isEmpty()) {
            long referrer = staying.remove();
            for (long target : targets.getOrDefault(referrer, List.of())) {
                if (doomed.remove(target)) {
                    screening.skip(target, "the entity with the id " + referrer + " refers to it");
                    staying.add(target);
                }
            }
        }
        return screening.remaining(isDeletion);
    }

    private void delete(List<PendingChange> batch) {
        writes.delete(store.retrieve(batch.stream().map(PendingChange::id).toList()));
        batch.forEach(change -> claims.deleted(change.id()));
        writes.settle();
    }

    private void insert(int number, List<PendingChange> batch) {
        if (batch.stream().anyMatch(PendingChange::lacksIdentity)) {
            PendingFile.noteBegun(file, number);
        }
        List<Long> given = writes.insert(
                batch.stream().map(change -> ids.apply(change.entity())).toList(), referrersOf(batch));
        for (int i = 0; i < batch.size(); i++) {
            ids.put(batch.get(i).id(), given.get(i));
        }
        batch.forEach(
                change -> claims.written(change, ids.apply(change.entity()).setId(ids.get(change.id()))));
        writes.settle();
    }

    /** For the journal of a server. A referrer that comes in a later batch has no id yet, and is left out. */
    private Map<Long, List<Long>> referrersOf(List<PendingChange> batch) {
        Set<Long> inBatch = batch.stream().map(PendingChange::id).collect(Collectors.toSet());
        Map<Long, List<Long>> referrers = new HashMap<>();
        for (PendingChange change : batch) {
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
    private void update(List<PendingChange> updates, BiConsumer<Entity, Entity> change, boolean isWhole) {
        for (List<PendingChange> batch : Batches.of(updates, Batches.WRITE)) {
            Map<Long, Entity> planned =
                    batch.stream().collect(Collectors.toMap(PendingChange::id, PendingChange::entity));
            List<Entity> entities = store.retrieve(planned.keySet());
            if (entities.size() < batch.size()) {
                throw new StoreException("an entity was deleted while its update was being authorised; try again");
            }
            List<Entity> changed = entities.stream().map(Entity::copy).toList();
            changed.forEach(stored -> change.accept(requireNonNull(planned.get(stored.id())), stored));
            writes.update(entities, changed);
            if (isWhole) {
                batch.forEach(one -> claims.written(one, ids.apply(one.entity())));
            }
            writes.settle();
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
}
