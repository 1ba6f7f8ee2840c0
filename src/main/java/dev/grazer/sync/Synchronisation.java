package dev.grazer.sync;

import static java.util.Objects.requireNonNull;

import dev.grazer.scan.BackReferences;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.store.Store;
import dev.grazer.sync.identify.SkippedUnits;
import dev.grazer.sync.identify.SyncContext;
import dev.grazer.sync.intake.RecordCollector;
import dev.grazer.sync.intake.RecordTyping;
import dev.grazer.sync.intake.UnknownNames;
import dev.grazer.sync.pending.Change;
import dev.grazer.sync.plan.AbsolutePaths;
import dev.grazer.sync.plan.BatchWriter;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.plan.Planner;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Identifiables;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps that bring one scan into a store, in their order: add, plan, write. The caller holds the transaction. */
final class Synchronisation {
    private final SyncContext context;
    private final Identifiables identifiables;
    private final RecordCollector intake;
    private final CrawlRequest request;
    private final AbsolutePaths absolute;
    private @Nullable Plan plan;

    Synchronisation(
            Store store,
            DefinitionCache model,
            Identifiables identifiables,
            CrawlRequest request,
            SkippedUnits skipped,
            AbsolutePaths absolute,
            Warnings warnings) {
        UnitFailures failures = new UnitFailures(request.scan().keepGoing());
        this.context = new SyncContext(store, model, skipped, failures, warnings);
        this.identifiables = identifiables;
        this.intake = new RecordCollector(
                new RecordTyping(model, identifiables, request.prefixes(), store.conventions(), warnings),
                new UnknownNames(model),
                failures);
        this.request = request;
        this.absolute = absolute;
    }

    BackReferences backReferences() {
        return identifiables;
    }

    void add(List<ScannedRecord> records) {
        intake.add(records);
    }

    void unitFailed(Unit unit, InputException fault) {
        context.failures().fail(unit, fault);
    }

    /** Runs every check on all that was added, and returns what is to be written. */
    List<Plan.Batch> plan() {
        plan = new Planner(context, request.mode(), request.guards()).plan(intake.finish());
        return context.skipped().allow(plan) ? plan.batches() : List.of();
    }

    void write(Plan.Batch batch) {
        new BatchWriter(context.store(), requireNonNull(plan), absolute).write(batch);
    }

    /** What the mode has not let it write. */
    HeldChanges heldBack(List<Change> modelAdditions) {
        return new HeldChanges(requireNonNull(plan), modelAdditions, context.store(), absolute);
    }

    List<FailedUnit> failures() {
        return context.failures().all();
    }

    /** What this scan alone came to. */
    CrawlReport report() {
        return new CrawlReport(requireNonNull(plan).tallies(), failures(), List.of(), 0);
    }
}
