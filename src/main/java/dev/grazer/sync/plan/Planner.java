package dev.grazer.sync.plan;

import dev.grazer.scan.Unit;
import dev.grazer.spill.IntColumn;
import dev.grazer.sync.identify.Identification;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.identify.StoredTargets;
import dev.grazer.sync.identify.SyncContext;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.sync.typed.UnitFailures;
import java.util.List;

/** Makes a plan of the typed records. It reads the store, and writes nothing. */
public final class Planner {
    private final SyncContext context;
    private final Permission permission;
    private final Guards guards;

    public Planner(SyncContext context, Permission permission, Guards guards) {
        this.context = context;
        this.permission = permission;
        this.guards = guards;
    }

    /**
     * When units fail, the others are planned again without them. Each attempt finds all faults of its stage and all
     * that follow from them, so the attempts stay few however many units fail.
     */
    public Plan plan(TypedRecords records) {
        UnitFailures failures = context.failures();
        if (failures.maySpread()) {
            linkUnits(records);
            failures.spread();
        }
        IntColumn healthy = healthy(records);
        StoredTargets stored = new StoredTargets(records, healthy, context.model(), context.store());
        for (; ; healthy = healthy(records)) {
            Identification identification = new Identification(context, records, healthy, stored);
            Resolution resolution = identification.run();
            if (!failures.spread() && !identification.hasCancelledRename()) {
                PlanReview.Findings findings = new PlanReview(context, resolution, stored).run();
                if (!failures.spread() && passesGuards(resolution, findings)) {
                    return new Plan(resolution, findings, permission, context.absolute());
                }
            }
        }
    }

    private boolean passesGuards(Resolution resolution, PlanReview.Findings findings) {
        if (guards.equals(Guards.NONE)) {
            return true;
        }
        List<PlannedWrite> writes = PlannedWrite.allOf(resolution, findings, context, guards);
        new ProtectedTypes(guards, context.model()).check(writes, context.failures());
        if (guards.uniqueNames()) {
            new UniqueNames(writes, permission).check(context);
        }
        return !context.failures().spread();
    }

    private IntColumn healthy(TypedRecords records) {
        return records.rows(row -> !context.failures().hasFailed(records.unit(row)));
    }

    private void linkUnits(TypedRecords records) {
        UnitFailures failures = context.failures();
        records.rows(row -> true)
                .forEach(row -> records.forEachReference(row, (property, target) -> {
                    Unit unit = records.unit(row);
                    if (failures.hasFailed(unit)) {
                        return;
                    }
                    if (target == TypedRecords.MISSING) {
                        TypedRecord record = records.get(row);
                        failures.holdBack(
                                unit, record.where() + ": " + record.describe() + " refers to a record that failed");
                    } else {
                        failures.refers(unit, records.unit(target));
                    }
                }));
    }
}
