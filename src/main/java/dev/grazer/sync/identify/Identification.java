package dev.grazer.sync.identify;

import dev.grazer.spill.IntColumn;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.TypedRecords;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** Decides which entity each record is, in waves, each of which depends only on the waves before it. */
public final class Identification {
    private final SyncContext context;
    private final StoredTargets stored;
    private final TypedRecords records;
    private final IntColumn healthy;
    private final Resolution resolution;
    private final Dependencies dependencies;
    private final Settlement settlement;
    private final Map<IdentityRule, RuleIdentification> byRule = new LinkedHashMap<>();
    private long done;

    public Identification(SyncContext context, TypedRecords records, IntColumn healthy, StoredTargets stored) {
        NamedTargets names = new NamedTargets(records, healthy, stored, context.failures());
        this.context = context;
        this.stored = stored;
        this.records = records;
        this.healthy = healthy;
        this.resolution = new Resolution(records, context.model(), healthy, names);
        this.dependencies = new Dependencies(records, healthy, names, resolution);
        this.settlement = new Settlement(resolution, dependencies, context.earlier());
    }

    /** Every record is settled afterwards, unless a unit has failed. */
    public Resolution run() {
        forEachWithRule(healthy, (rule, row) -> rule.expect());
        new DirectIdentification(context, resolution, settlement, stored).settle(healthy);
        do {
            for (IntColumn wave = dependencies.nextWave(); wave.size() > 0; wave = dependencies.nextWave()) {
                forEachWithRule(wave, this::identify);
                wave.clear();
                byRule.values().forEach(RuleIdentification::lookUp);
            }
        } while (decideInexactMatches());
        dependencies.reportCycles(context.failures());
        byRule.values().forEach(RuleIdentification::forget);
        return resolution;
    }

    /** Whether a rename was given up, so that this identification is void. */
    public boolean hasCancelledRename() {
        return settlement.hasCancelledRename();
    }

    private void identify(RuleIdentification rule, int row) {
        rule.identify(row);
        if (done++ % Batches.READ == 0) {
            context.monitor().step("Identifying", done, healthy.size());
        }
    }

    private void forEachWithRule(IntColumn rows, ObjIntConsumer<RuleIdentification> action) {
        rows.forEach(row -> {
            IdentityRule rule = records.rule(row);
            if (rule != null) {
                action.accept(
                        byRule.computeIfAbsent(
                                rule, key -> new RuleIdentification(key, context, resolution, settlement)),
                        row);
            }
        });
    }

    /**
     * An exact match takes a stored record away from an inexact one, so these are decided only when nothing else can be,
     * and first for the types that have no more records to come.
     */
    private boolean decideInexactMatches() {
        List<RuleIdentification> undecided = byRule.values().stream()
                .filter(RuleIdentification::hasUndecided)
                .toList();
        List<RuleIdentification> complete =
                undecided.stream().filter(rule -> !rule.expectsMore()).toList();
        (complete.isEmpty() ? undecided : complete).forEach(rule -> rule.decide(context.monitor()));
        return !undecided.isEmpty();
    }
}
