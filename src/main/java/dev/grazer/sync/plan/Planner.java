package dev.grazer.sync.plan;

import dev.grazer.scan.RecordKey;
import dev.grazer.sync.Guards;
import dev.grazer.sync.SecurityMode;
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
    private final SecurityMode mode;
    private final Guards guards;

    public Planner(SyncContext context, SecurityMode mode, Guards guards) {
        this.context = context;
        this.mode = mode;
        this.guards = guards;
    }

    /**
     * When units fail, the others are planned again without them. Each attempt finds all faults of its stage and all
     * that follow from them, so the attempts stay few however many units fail.
     */
    public Plan plan(TypedRecords records) {
        UnitFailures failures = context.failures();
        if (failures.keepGoing()) {
            linkUnits(records);
            failures.spread();
        }
        StoredTargets stored = new StoredTargets(healthy(records), context.model(), context.store());
        while (true) {
            Resolution resolution = new Identification(context, records, healthy(records), stored).run();
            if (!failures.spread()) {
                Review.Findings findings = new Review(context, resolution, stored).run();
                if (!failures.spread() && passesGuards(resolution, findings)) {
                    return new Plan(resolution, findings, mode);
                }
            }
        }
    }

    private boolean passesGuards(Resolution resolution, Review.Findings findings) {
        if (guards.equals(Guards.NONE)) {
            return true;
        }
        List<Write> writes = Write.allOf(resolution, findings, context);
        new ProtectedTypes(guards, context.model()).check(writes, context.failures());
        if (guards.uniqueNames()) {
            new UniqueNames(writes, mode).check(context);
        }
        return !context.failures().spread();
    }

    private List<TypedRecord> healthy(TypedRecords records) {
        return records.all().stream()
                .filter(record -> !context.failures().hasFailed(record.unit()))
                .toList();
    }

    private void linkUnits(TypedRecords records) {
        UnitFailures failures = context.failures();
        for (TypedRecord record : records.all()) {
            record.forEachReference(reference -> {
                if (reference instanceof RecordKey key && !failures.hasFailed(record.unit())) {
                    TypedRecord target = records.find(key);
                    if (target == null) {
                        failures.fail(
                                record.unit(), record.fault(record.describe() + " refers to a record that failed"));
                    } else {
                        failures.refers(record.unit(), target.unit());
                    }
                }
            });
        }
    }
}
