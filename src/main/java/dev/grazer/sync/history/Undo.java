package dev.grazer.sync.history;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.spill.Graph;
import dev.grazer.spill.LongColumn;
import dev.grazer.spill.LongMap;
import dev.grazer.spill.Scratch;
import dev.grazer.store.EntityTargets;
import dev.grazer.store.Store;
import dev.grazer.store.Transition;
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.LoggedCrawl;
import dev.grazer.store.ledger.LoggedWrites;
import dev.grazer.store.ledger.StaleEntry;
import dev.grazer.store.ledger.Statement;
import dev.grazer.sync.claims.Statements;
import dev.grazer.sync.skip.SourceFolders;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.EntityStates;
import dev.grazer.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes one entry of the log back, as a new entry. It checks all before it writes. The caller holds the transaction. */
final class Undo {
    private static final int MOST_NAMED = 5;

    private final Store store;
    private final Ledger ledger;
    private final LoggedCrawl crawl;
    private final Scratch scratch;
    private final DefinitionCache model;
    private final EntityLabels labels;
    private final LongMap touched;
    private final LongColumn inserted;
    private final LongColumn updated;
    private final LongColumn deleted;

    /** On a server, the ids under which deleted entities have come back. */
    private final LongMap newIds;

    private final List<String> obstacles = new ArrayList<>();
    private long obstacleCount;

    Undo(Store store, Ledger ledger, LoggedCrawl crawl, Scratch scratch) {
        this.store = store;
        this.ledger = ledger;
        this.crawl = crawl;
        this.scratch = scratch;
        this.model = new DefinitionCache(store.definitions());
        this.labels = ledger.labels(store);
        this.touched = new LongMap(scratch);
        this.inserted = new LongColumn(scratch);
        this.updated = new LongColumn(scratch);
        this.deleted = new LongColumn(scratch);
        this.newIds = new LongMap(scratch);
        ledger.log().entitiesOf(crawl.id()).forEachRemaining((long id) -> touched.put(id, 1));
        // The deleted ones come first, since a run that was cut off may have brought some back under other ids.
        ledger.log()
                .forEachChange(
                        crawl.id(),
                        batch -> checkDeleted(batch.stream()
                                .filter(change -> change.after() == null)
                                .toList()));
        ledger.log()
                .forEachChange(
                        crawl.id(),
                        batch -> checkKept(batch.stream()
                                .filter(change -> change.after() != null)
                                .toList()));
        inserted.inBatches(Batches.WRITE, this::checkReferrers);
        if (obstacleCount > 0) {
            throw new InputException("crawl " + crawl.id() + " cannot be taken back, so nothing was written: "
                    + String.join("; ", obstacles)
                    + (obstacleCount > obstacles.size()
                            ? "; and " + (obstacleCount - obstacles.size()) + " more"
                            : ""));
        }
    }

    UndoReport counts(long entry) {
        return new UndoReport(
                deleted.size(),
                updated.size(),
                inserted.size(),
                entry == 0 ? OptionalLong.empty() : OptionalLong.of(entry));
    }

    /** Hands over what the undo would do. */
    void forEachStep(Consumer<List<Transition>> action) {
        for (LongColumn ids : List.of(deleted, updated, inserted)) {
            ids.inBatches(
                    Batches.WRITE,
                    batch -> action.accept(changes(batch).stream()
                            .map(change -> new Transition(change.id(), change.after(), change.before()))
                            .toList()));
        }
    }

    /** Returns the id of the new entry; 0 if nothing was left to do. */
    long write() {
        LoggedWrites writes = new LoggedWrites(store, ledger, crawl.sourceId(), crawl.id(), scratch);
        ledger.sources().setPausedAt(crawl.sourceId(), System.currentTimeMillis());
        inOrder(deleted, true, Batches.WRITE, batch -> {
            List<Long> ids = writes.restore(batch.stream().map(this::before).toList());
            IntStream.range(0, ids.size()).forEach(i -> newIds.put(batch.get(i).id(), ids.get(i)));
            batch.forEach(this::noteAsStale);
            writes.settle();
        });
        updated.inBatches(Batches.WRITE, ids -> {
            List<Transition> batch = changes(ids);
            Map<Long, Entity> stored = stored(batch);
            List<Entity> current = batch.stream()
                    .map(change -> requireNonNull(stored.get(change.id())))
                    .toList();
            batch.forEach(this::noteAsStale);
            writes.update(
                    current,
                    batch.stream()
                            .map(change -> EntityStates.overwrite(
                                    before(change),
                                    requireNonNull(stored.get(change.id())).copy()))
                            .toList());
            writes.settle();
        });
        inOrder(inserted, false, LoggedWrites.DELETED_AT_ONCE, batch -> {
            writes.delete(store.retrieve(batch.stream().map(Transition::id).toList()));
            writes.settle();
        });
        writes.settle();
        return writes.id();
    }

    private void checkDeleted(List<Transition> batch) {
        Map<Long, Entity> stored = stored(batch);
        Map<Long, Entity> twins = new Twins(store, model, labels)
                .of(batch.stream().map(Transition::latest).toList());
        for (Transition change : batch) {
            Entity twin = twins.get(change.id());
            if (stored.containsKey(change.id())) {
                requireUndone(change, requireNonNull(stored.get(change.id())));
            } else if (twin == null || touched.get(requireNonNull(twin.id())) != 0) {
                deleted.add(change.id());
            } else if (!store.traits().undoesWrites()
                    && LoggedWrites.markOf(twin) == LoggedWrites.markOf(change.latest())) {
                newIds.put(change.id(), requireNonNull(twin.id()));
            } else {
                hinder(change.latest(), "has been inserted again since, with the id " + twin.id());
            }
        }
        checkTargets(batch);
    }

    private void checkKept(List<Transition> batch) {
        Map<Long, Entity> stored = stored(batch);
        for (Transition change : batch) {
            Entity current = stored.get(change.id());
            if (current != null && isSame(current, change.latest())) {
                boolean mustStay = change.before() == null
                        && current.role() == Role.FILE
                        && store.traits().holdsFileContents();
                if (!mustStay) {
                    (change.before() == null ? inserted : updated).add(change.id());
                }
            } else {
                requireUndone(change, current);
            }
        }
        checkTargets(batch);
    }

    /** On a server, an undo or the crawl itself may have been cut off, and left an entity as it was before. */
    private void requireUndone(Transition change, @Nullable Entity current) {
        boolean isAsBefore =
                current == null ? change.before() == null : change.before() != null && isSame(current, before(change));
        if (!isAsBefore || store.traits().undoesWrites()) {
            hinder(change.latest(), current == null ? "has been deleted since" : "has changed since");
        }
    }

    private void checkTargets(List<Transition> batch) {
        Map<Long, Entity> users = new HashMap<>();
        batch.stream()
                .map(Transition::before)
                .filter(Objects::nonNull)
                .forEach(before -> before.properties().stream()
                        .flatMap(property -> EntityTargets.targetsOf(property).stream())
                        .filter(target -> touched.get(target) == 0)
                        .forEach(target -> users.put(target, before)));
        Batches.read(List.copyOf(users.keySet()), store::retrieve, target -> users.remove(target.id()));
        users.forEach((target, user) ->
                hinder(user, "referred to the entity with the id " + target + ", which has been deleted since"));
    }

    private void checkReferrers(List<Long> ids) {
        Set<Long> doomed = Set.copyOf(ids);
        List<Long> others =
                store.referrers(ids).stream().filter(id -> touched.get(id) == 0).toList();
        Batches.read(
                others,
                store::retrieve,
                referrer -> EntityTargets.targetsOf(referrer).stream()
                        .filter(doomed::contains)
                        .findFirst()
                        .ifPresent(target -> hinder(
                                referrer,
                                "has come to refer to the entity with the id " + target
                                        + ", which the crawl inserted")));
    }

    private void hinder(Entity entity, String problem) {
        if (obstacleCount++ < MOST_NAMED) {
            String label = String.valueOf(labels.of(List.of(entity)).get(entity.id()));
            obstacles.add(model.kindOf(entity).label() + " " + quote(label) + " (id " + entity.id() + ") " + problem);
        }
    }

    /** What comes back was the source's, and must go again with its next mirror unless the files give it by then. */
    private void noteAsStale(Transition change) {
        Entity before = before(change);
        Statement after = change.after() == null ? Statement.NONE : Statements.of(change.after(), model);
        List<Long> identifying = labels.identifyingProperties(before);
        Set<Long> crawled = before.properties().stream()
                .filter(use -> !use.origins().isEmpty())
                .map(Property::id)
                .collect(Collectors.toSet());
        Statement back = Statements.of(before, model)
                .filter(item -> !after.items().contains(item)
                        && (after.about(item.topic()).stream().allMatch(now -> now.digest() == 0)
                                || Statements.identifies(item.topic(), identifying)
                                || crawled.contains(item.topic().id())));
        long id = newIds.get(change.id()) != 0 ? newIds.get(change.id()) : change.id();
        // What comes back by undoing an undo may be a person's; only a crawl takes away nothing but its own.
        boolean wasSources = crawl.undoes() == 0 || change.after() == null;
        ledger.sources()
                .find(crawl.sourceId())
                .filter(source -> wasSources && !back.isEmpty())
                .ifPresent(source -> {
                    String file = before.origin() == null
                            ? null
                            : SourceFolders.of(source)
                                    .keyOfAbsolute(before.origin().file());
                    StaleEntry.Standing standing =
                            change.after() == null ? StaleEntry.Standing.ORPHAN : StaleEntry.Standing.CLAIMED;
                    ledger.stale()
                            .add(new StaleEntry(
                                    id,
                                    source.id(),
                                    standing,
                                    0,
                                    StaleEntry.Place.of(requireNonNullElse(file, "")),
                                    back));
                });
    }

    /** Hands over the changes of these entities so that each batch comes after its targets, or else after its referrers. */
    private void inOrder(LongColumn ids, boolean targetsFirst, int size, Consumer<List<Transition>> action) {
        LongMap places = new LongMap(scratch);
        IntStream.range(0, ids.size()).forEach(place -> places.put(ids.get(place), place + 1L));
        Graph.Builder edges = new Graph.Builder(scratch);
        ids.inBatches(
                Batches.WRITE,
                batch -> changes(batch).forEach(change -> {
                    int own = (int) places.get(change.id()) - 1;
                    EntityTargets.targetsOf(change.latest()).stream()
                            .mapToInt(target -> (int) places.get(target) - 1)
                            .filter(target -> target >= 0)
                            .forEach(target -> edges.add(targetsFirst ? own : target, targetsFirst ? target : own));
                }));
        edges.build(ids.size())
                .inOrder(any -> true, size)
                .forEachRemaining(batch -> action.accept(
                        changes(Arrays.stream(batch).mapToObj(ids::get).toList())));
    }

    private List<Transition> changes(List<Long> ids) {
        return ledger.log().changes(crawl.id(), ids);
    }

    private Entity before(Transition change) {
        return EntityTargets.replace(
                requireNonNull(change.before()), target -> newIds.get(target) != 0 ? newIds.get(target) : target);
    }

    private Map<Long, Entity> stored(List<Transition> batch) {
        Map<Long, Entity> stored = new HashMap<>();
        Batches.read(
                batch.stream().map(Transition::id).toList(),
                store::retrieve,
                entity -> stored.put(entity.id(), entity));
        return stored;
    }

    /** A server adds the units of the definitions to what was sent. */
    private boolean isSame(Entity stored, Entity logged) {
        return essence(stored).equals(essence(logged))
                && stored.properties().size() == logged.properties().size();
    }

    private Map<Statement.Topic, Long> essence(Entity entity) {
        return Statements.of(entity, model).items().stream()
                .filter(item -> !Statements.isUsualUnit(item, model))
                .collect(Collectors.toMap(Statement.Item::topic, Statement.Item::digest, (first, again) -> first));
    }
}
