package dev.grazer.model;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Brings a store in line with a model in two steps, each approved first and written in one transaction. The store is
 * not locked while the approval is awaited; if another writer changes what a step would do, it is put up again.
 */
public final class ModelSync {
    private final DataModel model;
    private final Store store;

    /** Decides whether a step is taken. It is not asked about a step with nothing to do. */
    public interface Approval {
        boolean mayInsert(List<Entity> insertions);

        boolean mayUpdate(List<ModelPlan.Update> updates);

        /** The store changed while the last answer was awaited, so that answer does not count. */
        void overtaken();
    }

    public ModelSync(DataModel model, Store store) {
        this.model = model;
        this.store = store;
    }

    public ModelChanges run(Approval approval) {
        OptionalInt inserted =
                step(approval, ModelPlan::insertions, approval::mayInsert, ModelSync::label, store::insert);
        if (inserted.isEmpty()) {
            return new ModelChanges(0, 0);
        }
        OptionalInt updated =
                step(approval, ModelSync::updates, approval::mayUpdate, ModelPlan.Update::difference, this::update);
        return new ModelChanges(inserted.getAsInt(), updated.orElse(0));
    }

    /** Returns how many items were written; nothing if the answer was no. */
    private <T> OptionalInt step(
            Approval approval,
            Function<ModelPlan, List<T>> part,
            Predicate<List<T>> isApproved,
            Function<T, String> shown,
            Consumer<List<T>> write) {
        List<T> items = part.apply(ModelPlan.of(model, store));
        while (!items.isEmpty()) {
            if (!isApproved.test(items)) {
                return OptionalInt.empty();
            }
            List<String> approved = items.stream().map(shown).toList();
            try (Store.Transaction transaction = store.begin()) {
                items = part.apply(ModelPlan.of(model, store));
                if (items.stream().map(shown).toList().equals(approved)) {
                    write.accept(items);
                    transaction.commit();
                    break;
                }
            }
            approval.overtaken();
        }
        return OptionalInt.of(items.size());
    }

    private static String label(Entity entity) {
        return entity.role().label() + " " + entity.text();
    }

    private static List<ModelPlan.Update> updates(ModelPlan plan) {
        if (!plan.insertions().isEmpty()) {
            throw new StoreException(
                    "the " + label(plan.insertions().get(0)) + " has just been removed from the store; sync again");
        }
        return plan.updates();
    }

    private void update(List<ModelPlan.Update> updates) {
        store.update(updates.stream().map(ModelPlan.Update::target).toList());
    }
}
