package dev.grazer.sync.mirror;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.spill.Graph;
import dev.grazer.spill.LongColumn;
import dev.grazer.spill.LongMap;
import dev.grazer.store.EntityTargets;
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.store.ledger.LoggedWrites;
import dev.grazer.store.ledger.StaleEntry;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.plan.Outcome;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.typed.Batches;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.IntegerValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** What a mirror removes: which of a source's stale entities are deleted, and which lose values. */
public final class Mirror {
    private final CrawlContext context;
    private final Plan plan;
    private final EntityLabels labels;

    /** The entities that would be deleted if nothing referred to them, and one more than the place of each. */
    private final LongColumn doomed;

    private final LongMap places;
    private final LongColumn staying;
    private final Graph referrersFirst;
    private final BitSet needed;

    /** Plans it. The stale entries must be up to date. */
    public Mirror(CrawlContext context, Plan plan) {
        this.context = context;
        this.plan = plan;
        this.labels = context.ledger().labels(context.store());
        this.doomed = new LongColumn(context.scratch());
        this.places = new LongMap(context.scratch());
        this.staying = new LongColumn(context.scratch());
        LongColumn stale = new LongColumn(context.scratch());
        context.ledger().stale().forEachOpen(context.source().id(), stale::add);
        stale.inBatches(Batches.WRITE, ids -> removals(planned(ids)).forEach(this::sort));
        Graph.Builder order = new Graph.Builder(context.scratch());
        this.needed = findNeeded(order);
        this.referrersFirst = order.build(doomed.size());
        needed.stream().forEach(place -> staying.add(doomed.get(place)));
    }

    public long deletes() {
        return (long) doomed.size() - needed.cardinality();
    }

    /** Hands over the entities that stay, as they are once the whole plan is written. */
    public void forEachStaying(Consumer<List<StaleRemoval>> action) {
        staying.inBatches(Batches.WRITE, ids -> action.accept(removals(planned(ids))));
    }

    /** Hands over the stored entities that go, each batch after those that refer to it. */
    public void forEachDeleted(Consumer<List<Entity>> action) {
        referrersFirst
                .inOrder(place -> !needed.get(place), LoggedWrites.DELETED_AT_ONCE)
                .forEachRemaining(batch -> action.accept(context.store()
                        .retrieve(Arrays.stream(batch)
                                .filter(place -> !needed.get(place))
                                .mapToObj(doomed::get)
                                .toList())));
    }

    /** Removes it all, once the plan is written. */
    public void write(LoggedWrites writes) {
        staying.inBatches(Batches.WRITE, ids -> {
            List<StaleRemoval> all = removals(context.store().retrieve(ids));
            List<StaleRemoval> changing =
                    all.stream().filter(StaleRemoval::changesAnything).toList();
            writes.update(
                    changing.stream().map(StaleRemoval::before).toList(),
                    changing.stream().map(StaleRemoval::after).toList());
            changing.forEach(
                    removal -> context.ledger().claims().doubt(removal.entry().entity()));
            all.forEach(StaleRemoval::settle);
            writes.settle();
        });
        forEachDeleted(entities -> {
            writes.delete(entities);
            entities.forEach(entity -> context.ledger()
                    .stale()
                    .remove(requireNonNull(entity.id()), context.source().id()));
            writes.settle();
        });
    }

    private void sort(StaleRemoval removal) {
        long id = removal.entry().entity();
        if (removal.mayDelete()) {
            doomed.add(id);
            places.put(id, doomed.size());
            return;
        }
        staying.add(id);
        for (String what : removal.edited()) {
            context.monitor()
                    .warn(
                            SourceLocation.of(context.folders()
                                    .shown(removal.entry().place().file())),
                            "no longer gives " + what + " of "
                                    + context.model().kindOf(removal.before()).label() + " "
                                    + quote(requireNonNull(
                                            labels.of(List.of(removal.before())).get(id))) + " (id " + id
                                    + "), but someone has edited that since, so it stays");
        }
    }

    /** Those that a remaining entity refers to. One of them remains too, with the references that it does not lose. */
    private BitSet findNeeded(Graph.Builder order) {
        BitSet held = new BitSet();
        Graph.Builder holds = new Graph.Builder(context.scratch());
        LongMap seen = new LongMap(context.scratch());
        doomed.inBatches(Batches.WRITE, ids -> {
            List<Long> referrers = context.store().referrers(ids).stream()
                    .filter(id -> seen.put(id, 1) == 0)
                    .toList();
            for (List<Long> batch : Batches.of(referrers, Batches.WRITE)) {
                List<Entity> states = planned(batch);
                Map<Long, Entity> stripped = new HashMap<>();
                removals(states).forEach(removal -> stripped.put(removal.entry().entity(), removal.after()));
                for (Entity referrer : states) {
                    int own = (int) places.get(requireNonNull(referrer.id())) - 1;
                    forEachDoomedTarget(
                            stripped.getOrDefault(referrer.id(), referrer),
                            own < 0 ? held::set : target -> holds.add(own, target));
                    if (own >= 0) {
                        forEachDoomedTarget(referrer, target -> order.add(target, own));
                    }
                }
            }
        });
        holdWhatThePlanNames(held);
        return holds.build(doomed.size()).reachableFrom(held);
    }

    /** A scanned record can reach an entity that nobody claims only by its name or its id. */
    private void holdWhatThePlanNames(BitSet held) {
        Resolution resolution = plan.resolution();
        for (int row = 0; doomed.size() > 0 && row < resolution.records().size(); row++) {
            if (resolution.records().namesStored(row) && resolution.findEntity(row) != null) {
                resolution.records().get(row).forEachReference(reference -> {
                    if (resolution.resolve(reference) instanceof IntegerValue id && places.get(id.longValue()) > 0) {
                        held.set((int) places.get(id.longValue()) - 1);
                    }
                });
            }
        }
    }

    private void forEachDoomedTarget(Entity referrer, IntConsumer action) {
        EntityTargets.targetsOf(referrer).stream()
                .mapToInt(id -> (int) places.get(id) - 1)
                .filter(place -> place >= 0)
                .forEach(action);
    }

    private List<Entity> planned(List<Long> ids) {
        return plan.applyTo(context.store().retrieve(ids), outcome -> outcome != Outcome.UNCHANGED);
    }

    /** For those of the entities of which this source has a stale entry. */
    private List<StaleRemoval> removals(List<Entity> entities) {
        Map<Long, List<StaleEntry>> entries =
                context.ledger().stale().on(entities.stream().map(Entity::id).toList()).stream()
                        .collect(Collectors.groupingBy(StaleEntry::entity));
        List<StaleRemoval> removals = new ArrayList<>();
        for (Entity entity : entities) {
            List<StaleEntry> own = entries.getOrDefault(entity.id(), List.of());
            if (own.stream()
                    .anyMatch(entry ->
                            entry.source() == context.source().id() && entry.standing() != StaleEntry.Standing.KEPT)) {
                removals.add(new StaleRemoval(context, entity, own, labels.identifyingProperties(entity)));
            }
        }
        return removals;
    }
}
