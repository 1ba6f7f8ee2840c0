package dev.grazer.model;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.store.Store;
import dev.grazer.text.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Adds to a store's model without asking. It takes nothing away and changes nothing that is there. */
public final class ModelAdditions {
    private ModelAdditions() {}

    /**
     * Inserts the new entities, appends the new uses, and warns of every other difference. The caller has begun a
     * transaction, and commits it.
     */
    public static ModelChanges apply(DataModel model, Store store, Warnings warnings) {
        ModelPlan plan = ModelPlan.of(model, store);
        int inserted = plan.insertions().size();
        if (inserted > 0) {
            store.insert(plan.insertions());
            plan = ModelPlan.of(model, store);
        }
        List<Entity> extended = new ArrayList<>();
        for (ModelPlan.Update update : plan.updates()) {
            Entity entity = withNewUses(update.stored(), update.target());
            if (entity.properties().size() > update.stored().properties().size()) {
                extended.add(entity);
            }
            if (!new ModelPlan.Update(update.target(), withUsesOf(update.target(), entity), update.where())
                    .difference()
                    .isEmpty()) {
                new Place(update.where(), entity.text())
                        .warn(
                                warnings,
                                "differs from the stored " + entity.role().label()
                                        + ", which is only added to here; to change it, run \"grazer model sync\"");
            }
        }
        if (!extended.isEmpty()) {
            store.update(extended);
        }
        return new ModelChanges(inserted, extended.size());
    }

    /** Other models may have added uses to the same type, which is no reason for a warning. */
    private static Entity withUsesOf(Entity target, Entity stored) {
        Set<Long> wanted = target.properties().stream().map(Property::id).collect(Collectors.toSet());
        Entity shared = stored.copy();
        shared.properties().removeIf(use -> !wanted.contains(use.id()));
        return shared;
    }

    private static Entity withNewUses(Entity stored, Entity target) {
        Set<Long> present = stored.properties().stream().map(Property::id).collect(Collectors.toSet());
        Entity extended = stored.copy();
        target.properties().stream().filter(use -> !present.contains(use.id())).forEach(extended.properties()::add);
        return extended;
    }
}
