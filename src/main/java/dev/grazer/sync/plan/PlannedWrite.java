package dev.grazer.sync.plan;

import dev.grazer.entity.Entity;
import dev.grazer.scan.Unit;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.identify.SyncContext;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An entity that a plan would insert or update.
 *
 * @param name the one that it has afterwards
 * @param causesOfUpdate the parts but for which a stored entity would not be written
 */
record PlannedWrite(Merged entity, @Nullable String name, List<TypedRecord> causesOfUpdate) {
    List<TypedRecord> causes() {
        return entity.isNew() ? entity.parts() : causesOfUpdate;
    }

    /** Those that the guards may object to. It reads again, in batches, the stored entities that are to change. */
    static List<PlannedWrite> allOf(
            Resolution resolution, PlanReview.Findings findings, SyncContext context, Guards guards) {
        Merging merging = new Merging(resolution);
        List<PlannedWrite> writes = new ArrayList<>();
        List<Merged> changed = new ArrayList<>();
        resolution.forEach(entity -> {
            if (entity.isNew()) {
                boolean isNamed = Arrays.stream(entity.rows()).anyMatch(resolution.records()::hasName);
                if (isNamed || !guards.noInsert().isEmpty()) {
                    writes.add(new PlannedWrite(entity, nameAfterwards(entity, null), List.of()));
                }
            } else if (findings.changed().get(entity.number())) {
                changed.add(entity);
            }
        });
        for (List<Merged> batch : Batches.of(changed, Batches.READ)) {
            List<Entity> states = Batches.retrieve(context.store(), batch);
            for (int i = 0; i < batch.size(); i++) {
                Merged entity = batch.get(i);
                Entity stored = states.get(i);
                writes.add(new PlannedWrite(
                        entity, nameAfterwards(entity, stored.name()), causes(entity, stored, merging)));
            }
        }
        return writes;
    }

    private static @Nullable String nameAfterwards(Merged entity, @Nullable String stored) {
        for (TypedRecord part : entity.parts()) {
            if (part.name() != null) {
                return part.name().isEmpty() ? null : part.name();
            }
        }
        return stored;
    }

    /** A unit that only mentions the entity as it is stored is not to blame for another's change. */
    private static List<TypedRecord> causes(Merged entity, Entity stored, Merging merging) {
        Map<Unit, List<TypedRecord>> byUnit = entity.parts().stream()
                .collect(Collectors.groupingBy(TypedRecord::unit, LinkedHashMap::new, Collectors.toList()));
        List<TypedRecord> causes = new ArrayList<>();
        for (List<TypedRecord> parts : byUnit.values()) {
            Content said = merging.merge(entity, parts);
            Content own = new Content(
                    parts.get(0).kind(),
                    said.name(),
                    said.description(),
                    said.path(),
                    said.properties(),
                    said.origin());
            if (ContentApplier.apply(own, stored.copy(), UnaryOperator.identity())) {
                causes.addAll(parts);
            }
        }
        return causes.isEmpty() ? entity.parts() : causes;
    }
}
