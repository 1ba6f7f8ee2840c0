package dev.grazer.sync.plan;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.LoggedWrites;
import dev.grazer.sync.typed.AbsolutePaths;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.EntityId;
import dev.grazer.sync.typed.Merged;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds the entities of one batch of a plan, and hands them to the store. */
public final class BatchWriter {
    private final Store store;
    private final Plan plan;
    private final Merging merging;
    private final AbsolutePaths absolute;

    private final LoggedWrites writes;

    public BatchWriter(Store store, LoggedWrites writes, Plan plan, AbsolutePaths absolute) {
        this.writes = writes;
        this.store = store;
        this.plan = plan;
        this.merging = new Merging(plan.resolution());
        this.absolute = absolute;
    }

    /**
     * Returns what was written of each entity. The batches must come in the plan's order, since an insert gives the ids
     * that later batches refer to.
     */
    public List<Content> write(WriteBatch batch) {
        List<Merged> scanned = batch.entities();
        boolean inserts = batch.step() == WriteBatch.Step.INSERT;
        for (int i = 0; inserts && i < scanned.size(); i++) {
            scanned.get(i).setId(EntityId.temporary(i));
        }
        List<Entity> stored = inserts ? List.of() : Batches.retrieve(store, scanned);
        List<Content> contents = new ArrayList<>(scanned.size());
        List<Entity> sent = new ArrayList<>(scanned.size());
        for (Merged entity : scanned) {
            Content content = merging.merge(entity);
            Entity state = inserts
                    ? new Entity(entity.kind().role()).setId(entity.id().signed())
                    : stored.get(sent.size()).copy();
            if (batch.step() == WriteBatch.Step.ADD_PARENTS) {
                ContentApplier.applyParents(content, state);
            } else {
                ContentApplier.apply(content, state, absolute::locate);
            }
            contents.add(content);
            sent.add(state);
        }

        if (inserts) {
            List<Long> ids = writes.insert(sent, referrersOf(scanned));
            for (int i = 0; i < scanned.size(); i++) {
                scanned.get(i).setId(EntityId.stored(ids.get(i)));
            }
            contents.replaceAll(content -> content.withIds(ids));
        } else {
            writes.update(stored, sent);
        }
        return contents;
    }

    private Map<Long, List<Long>> referrersOf(List<Merged> batch) {
        Map<Long, List<Long>> referrers = new HashMap<>();
        for (Merged entity : batch) {
            for (Merged referrer : plan.referrersOf(entity)) {
                if (!referrer.id().equals(EntityId.NONE)) {
                    referrers
                            .computeIfAbsent(entity.id().signed(), absent -> new ArrayList<>(1))
                            .add(referrer.id().signed());
                }
            }
        }
        return referrers;
    }
}
