package dev.grazer.sync.identify;

import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.TypedRecords;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Decides which entity each record is, in waves, each of which depends only on the waves before it. */
public final class Identification {
    private final SyncContext context;
    private final StoredTargets stored;
    private final List<TypedRecord> healthy;
    private final Resolution resolution;
    private final Dependencies dependencies;
    private final Settlement settlement;
    private final Map<IdentityRule, RuleIdentification> byRule = new LinkedHashMap<>();

    public Identification(SyncContext context, TypedRecords records, List<TypedRecord> healthy, StoredTargets stored) {
        NamedTargets names = new NamedTargets(healthy, stored, context.failures());
        this.context = context;
        this.stored = stored;
        this.healthy = healthy;
        this.resolution = new Resolution(records, healthy, names);
        this.dependencies = new Dependencies(records, healthy, names, resolution);
        this.settlement = new Settlement(resolution, dependencies, context.model(), context.skipped());
    }

    /** Every record is settled afterwards, unless a unit has failed. */
    public Resolution run() {
        for (TypedRecord record : healthy) {
            if (record.rule() != null) {
                forRule(record.rule()).expect();
            }
        }
        new DirectIdentification(settlement, stored, context.failures())
                .settle(healthy, context.model(), context.store());
        do {
            for (List<TypedRecord> wave = dependencies.nextWave(); !wave.isEmpty(); wave = dependencies.nextWave()) {
                identify(wave);
            }
        } while (decideInexactMatches());
        dependencies.reportCycles(context.failures());
        return resolution;
    }

    private void identify(List<TypedRecord> wave) {
        Map<IdentityRule, List<TypedRecord>> records = new LinkedHashMap<>();
        for (TypedRecord record : wave) {
            if (record.rule() != null) {
                records.computeIfAbsent(record.rule(), rule -> new ArrayList<>())
                        .add(record);
            }
        }
        records.forEach((rule, ofRule) -> forRule(rule).identify(ofRule));
    }

    /**
     * An exact match takes a stored record away from an inexact one, so these are decided only when nothing else can
     * be, and first for the types that have no more records to come.
     */
    private boolean decideInexactMatches() {
        List<RuleIdentification> undecided = byRule.values().stream()
                .filter(RuleIdentification::hasUndecided)
                .toList();
        List<RuleIdentification> complete =
                undecided.stream().filter(rule -> !rule.expectsMore()).toList();
        (complete.isEmpty() ? undecided : complete).forEach(rule -> rule.decide(context.warnings()));
        return !undecided.isEmpty();
    }

    private RuleIdentification forRule(IdentityRule rule) {
        return byRule.computeIfAbsent(
                rule,
                key -> new RuleIdentification(
                        rule,
                        Lookup.of(rule, context.model(), context.store()),
                        resolution,
                        settlement,
                        context.failures()));
    }
}
