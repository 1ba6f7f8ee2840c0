package dev.grazer.sync;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.Store;
import dev.grazer.sync.pending.Change;
import dev.grazer.sync.plan.AbsolutePaths;
import dev.grazer.sync.plan.Changes;
import dev.grazer.sync.plan.Merging;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.Merged;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changes that a crawl found and did not write. They are built a batch at a time, whenever they are read. */
public final class HeldChanges {
    private final Plan plan;
    private final List<Plan.Batch> batches;
    private final List<Change> modelAdditions;
    private final Store store;
    private final Merging merging;
    private final UnaryOperator<Origin> locate;

    HeldChanges(Plan plan, List<Change> modelAdditions, Store store, AbsolutePaths absolute) {
        this.plan = plan;
        this.batches = plan.heldBatches();
        this.modelAdditions = modelAdditions;
        this.store = store;
        this.merging = new Merging(plan.resolution());
        Map<String, String> files = new HashMap<>();
        this.locate = origin -> new Origin(files.computeIfAbsent(origin.file(), absolute), origin.node());
        batches.stream()
                .filter(batch -> batch.step() == Plan.Step.INSERT)
                .flatMap(batch -> batch.entities().stream())
                .forEach(entity -> entity.setId(-1L - entity.number()));
    }

    /** Each Record and File to be inserted, in LinkAhead's XML. Each has a negative id, by which others refer to it. */
    public Stream<String> inserts() {
        return changes(Plan.Step.INSERT).map(Change::xml);
    }

    /** Each Record and File to be updated, as it would be afterwards. */
    public Stream<String> updates() {
        return changes(Plan.Step.UPDATE).map(Change::xml);
    }

    public void forEach(Consumer<Change> action) {
        modelAdditions.forEach(action);
        changes(Plan.Step.INSERT).forEach(action);
        changes(Plan.Step.UPDATE).forEach(action);
    }

    private Stream<Change> changes(Plan.Step step) {
        return IntStream.range(0, batches.size())
                .filter(number -> batches.get(number).step() == step)
                .boxed()
                .flatMap(number -> step == Plan.Step.INSERT ? insertsOf(number) : updatesOf(number));
    }

    private Stream<Change> insertsOf(int batch) {
        return batches.get(batch).entities().stream().map(scanned -> {
            Entity entity = new Entity(scanned.kind().role()).setId(scanned.id());
            Changes.apply(merging.merge(scanned), entity, locate);
            return new Change(entity, scanned.text(), null, batch, keyOf(scanned));
        });
    }

    private Stream<Change> updatesOf(int batch) {
        List<Merged> scanned = batches.get(batch).entities();
        List<Entity> stored = Batches.retrieve(store, scanned);
        return IntStream.range(0, scanned.size()).mapToObj(i -> {
            String version = Change.versionOf(stored.get(i));
            Changes.apply(merging.merge(scanned.get(i)), stored.get(i), locate);
            return new Change(stored.get(i), scanned.get(i).text(), version, batch, null);
        });
    }

    private Change.@Nullable Key keyOf(Merged entity) {
        IdentityRule rule = entity.first().rule();
        return rule == null
                ? null
                : new Change.Key(
                        rule.type().name(),
                        rule.items().stream().map(IdentityRule.Item::name).toList(),
                        plan.referrersOf(entity).stream()
                                .map(Merged::id)
                                .distinct()
                                .toList());
    }
}
