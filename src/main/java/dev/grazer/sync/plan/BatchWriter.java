package dev.grazer.sync.plan;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.Store;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds the entities of one batch of a plan, and hands them to the store. */
public final class BatchWriter {
    private final Store store;
    private final Resolution resolution;
    private final Merging merging;
    private final AbsolutePaths absolute;
    private final Map<Origin, Origin> located = new HashMap<>();

    public BatchWriter(Store store, Plan plan, AbsolutePaths absolute) {
        this.store = store;
        this.resolution = plan.resolution();
        this.merging = new Merging(resolution);
        this.absolute = absolute;
    }

    /** The batches must come in the plan's order, since an insert gives the ids that later batches refer to. */
    public void write(Plan.Batch batch) {
        if (batch.step() == Plan.Step.INSERT) {
            insert(batch.entities());
        } else {
            update(batch.entities(), batch.step());
        }
    }

    private void insert(List<Merged> batch) {
        for (int i = 0; i < batch.size(); i++) {
            batch.get(i).setId(-1L - i);
        }
        List<Entity> entities = new ArrayList<>(batch.size());
        for (Merged scanned : batch) {
            Entity entity = new Entity(scanned.kind().role()).setId(scanned.id());
            Changes.apply(merging.merge(scanned), entity, this::locate);
            entities.add(entity);
        }
        List<Long> ids = store.insert(entities, referrersOf(batch));
        for (int i = 0; i < batch.size(); i++) {
            batch.get(i).setId(ids.get(i));
        }
    }

    private Map<Long, List<Long>> referrersOf(List<Merged> batch) {
        Map<Long, List<Long>> referrers = new HashMap<>();
        for (Merged entity : batch) {
            for (TypedRecord referrer : resolution.referrersOf(entity.first())) {
                long id = resolution.entityOf(referrer).id();
                if (id != 0) {
                    referrers
                            .computeIfAbsent(entity.id(), absent -> new ArrayList<>(1))
                            .add(id);
                }
            }
        }
        return referrers;
    }

    private void update(List<Merged> batch, Plan.Step step) {
        List<Entity> entities = Batches.retrieve(store, batch);
        for (int i = 0; i < batch.size(); i++) {
            Content content = merging.merge(batch.get(i));
            if (step == Plan.Step.ADD_PARENTS) {
                Changes.applyParents(content, entities.get(i));
            } else {
                Changes.apply(content, entities.get(i), this::locate);
            }
        }
        store.update(entities);
    }

    private Origin locate(Origin origin) {
        return located.computeIfAbsent(origin, key -> new Origin(absolute.apply(origin.file()), origin.node()));
    }
}
