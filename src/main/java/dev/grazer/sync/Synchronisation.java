package dev.grazer.sync;

import static java.util.Objects.requireNonNull;

import dev.grazer.scan.BackReferences;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.store.Store;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps that bring one scan into a store, in their order: add, plan, write. The caller holds the transaction. */
final class Synchronisation {
    private final SyncContext context;
    private final Identifiables identifiables;
    private final Intake intake;
    private final SecurityMode mode;
    private final Path workingDirectory;
    private @Nullable Plan plan;

    Synchronisation(
            Store store, IdentifiablesFile file, CrawlRequest request, Path workingDirectory, Warnings warnings) {
        Definitions model = new Definitions(store.definitions());
        Failures failures = new Failures(request.scan().keepGoing());
        this.context = new SyncContext(store, model, failures, warnings);
        this.identifiables = new Identifiables(file, model);
        this.intake = new Intake(
                new Typing(model, identifiables, request.prefixes(), warnings), new UnknownNames(model), failures);
        this.mode = request.mode();
        this.workingDirectory = workingDirectory;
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
        plan = new Planner(context, mode).plan(intake.finish());
        return plan.batches();
    }

    void write(Plan.Batch batch) {
        new BatchWriter(context.store(), requireNonNull(plan), workingDirectory).write(batch);
    }

    CrawlReport report() {
        return new CrawlReport(
                requireNonNull(plan).tallies(), context.failures().all());
    }
}
