package dev.grazer.model;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Differences;
import dev.grazer.entity.Entity;
import dev.grazer.entity.EntityComparison;
import dev.grazer.entity.Importance;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What it takes to bring one state of a store in line with a model. Making a plan writes nothing.
 *
 * @param insertions the entities without a match, under negative ids
 */
public record ModelPlan(List<Entity> insertions, List<Update> updates) {
    private static final String FILE_LABEL = "version from the model file";
    private static final String STORE_LABEL = "version in the store";

    /**
     * A stored entity that differs from the model's.
     *
     * @param where the place of the entity in the model file
     */
    public record Update(Entity target, Entity stored, SourceLocation where) {
        /** The differences, for people; empty if there are none. */
        public String difference() {
            Differences differences = EntityComparison.compareEntities(comparableTarget(), stored);
            return EntityComparison.describeDiff(
                    differences.a(), differences.b(), target.name(), FILE_LABEL, STORE_LABEL);
        }

        /** A warning if the unit changes, since the store converts no number. */
        public Optional<String> relabelling() {
            String old = stored.unit();
            String next = target.unit();
            return old == null || old.equals(next)
                    ? Optional.empty()
                    : Optional.of("the unit of " + Messages.quote(target.text()) + " changes from "
                            + Messages.quote(old) + " to " + (next == null ? "none" : Messages.quote(next))
                            + "; stored numbers are relabelled, and not converted");
        }

        /** A LinkAhead server keeps importances only on RecordTypes, and answers FIX for the rest. */
        private Entity comparableTarget() {
            boolean keepsImportance = stored.role() == Role.RECORD_TYPE
                    || stored.properties().stream().anyMatch(use -> use.importance() != Importance.FIX);
            Entity comparable = target.copy();
            if (!keepsImportance) {
                comparable.properties().replaceAll(use -> use.withImportance(Importance.FIX));
            }
            return comparable;
        }
    }

    public ModelPlan {
        insertions = List.copyOf(insertions);
        updates = List.copyOf(updates);
    }

    /** Matches and checks the model, and compares it with the store. */
    public static ModelPlan of(DataModel model, Store store) {
        List<Entity> insertions = new ArrayList<>();
        List<Update> updates = new ArrayList<>();
        for (WantedEntities.Target target : WantedEntities.of(model, store)) {
            Counterpart counterpart = target.counterpart();
            Entity stored = counterpart.stored();
            if (stored == null) {
                insertions.add(withIdsAsValues(target.entity()));
            } else if (!counterpart.isLeftAlone()) {
                Update update = new Update(
                        target.entity(), stored, counterpart.member().place().where());
                if (!update.difference().isEmpty()) {
                    updates.add(update);
                }
            }
        }
        return new ModelPlan(insertions, updates);
    }

    private static Entity withIdsAsValues(Entity entity) {
        entity.properties().replaceAll(use -> use.withValue(withIds(use.value())));
        return entity.setValue(withIds(entity.value()));
    }

    private static Value withIds(Value value) {
        return ListValues.map(
                value,
                item -> item instanceof Entity entity
                        ? Value.of(requireNonNull(entity.id()).longValue())
                        : item);
    }
}
