package dev.grazer.sync;

import dev.grazer.model.DataModel;
import dev.grazer.model.ModelAdditions;
import dev.grazer.scan.BackReferences;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScanMonitor;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.ScanSummary;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitReport;
import dev.grazer.scan.handover.HandedRecords;
import dev.grazer.scan.replay.Replay;
import dev.grazer.scan.routes.Scanner;
import dev.grazer.scan.tree.ConverterTree;
import dev.grazer.scan.tree.UnitLayout;
import dev.grazer.spill.LongColumn;
import dev.grazer.spill.Scratch;
import dev.grazer.store.ModelOverlay;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.LoggedWrites;
import dev.grazer.store.ledger.SourceRow;
import dev.grazer.sync.claims.FormatOneClaims;
import dev.grazer.sync.claims.Sources;
import dev.grazer.sync.claims.StoreCheck;
import dev.grazer.sync.pending.PendingChange;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.skip.Setup;
import dev.grazer.sync.skip.SourceFolders;
import dev.grazer.sync.skip.UnitSelection;
import dev.grazer.sync.typed.AbsolutePaths;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Identifiables;
import dev.grazer.sync.typed.IdentifiablesFile;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Crawls with one cfood: scans, identifies the records and writes what has changed. It runs any number of crawls. */
public final class Crawler {
    /** Each pass reads more units than the one before. After so many, reading all is likely to be quicker. */
    private static final int MOST_PARTIAL_PASSES = 5;

    private final UserFile cfood;
    private final ConverterTree tree;
    private final @Nullable HandedRecords handed;
    private final IdentifiablesFile identifiables;
    private final Setup files;
    private final @Nullable UserFile model;
    private final AbsolutePaths absolute;

    /**
     * Reads and checks the cfood and the identifiables. The model is read by each crawl, since it may name stored
     * entities.
     *
     * @param workingDirectory what relative paths start from
     */
    public Crawler(CrawlSource source, Path workingDirectory, Warnings warnings) {
        this(source, null, workingDirectory, warnings);
    }

    /** Records that are handed over take the place of a scan. Their source is {@link CrawlSource#of}. */
    public Crawler(CrawlSource source, @Nullable HandedRecords handed, Path workingDirectory, Warnings warnings) {
        this.handed = handed;
        this.cfood = source.cfood();
        this.tree = handed == null
                ? ConverterTree.load(source.cfood(), workingDirectory, warnings)
                : ConverterTree.withoutNodes(source.cfood(), workingDirectory, warnings);
        UserFile rules = source.identifiables();
        this.identifiables = rules == null ? IdentifiablesFile.NONE : IdentifiablesFile.read(rules, warnings);
        this.files = Setup.start()
                .with(Setup.CFOOD, tree.digest())
                .with(
                        Setup.IDENTIFIABLES,
                        rules == null
                                ? 0
                                : new Digest().addContent(rules.path()).value());
        this.model = source.model();
        this.absolute = new AbsolutePaths(workingDirectory.toAbsolutePath());
    }

    /** Adds this cfood's routes now, and not with its first scan. */
    public void addRoutes(SourceRoutes routes) {
        routes.cfood().serve(tree);
    }

    /**
     * Runs one crawl, as one transaction of the store that takes in the additions to the model. It is committed unless
     * there is a fault or the mode is {@link SecurityMode#RETRIEVE}.
     */
    public CrawlReport crawl(
            CrawlRequest request, Store store, SourceRoutes routes, ScanMonitor monitor, CrawlObserver observer) {
        return crawl(request, store, routes, monitor, observer, new Replay(List.of()));
    }

    /** The same, with what {@link #units} has read elsewhere in place of the files, as far as that is still true. */
    public CrawlReport crawl(
            CrawlRequest request,
            Store target,
            SourceRoutes routes,
            ScanMonitor monitor,
            CrawlObserver observer,
            Replay replay) {
        boolean commits = request.mode() != SecurityMode.RETRIEVE;
        Store store = commits || target.traits().undoesWrites() ? target : new ModelOverlay(target);
        store.setFileTransfer(request.fileTransfer());
        if (request.source().files().sendsFiles() && !store.traits().holdsFileContents()) {
            monitor.warn(
                    "register-files and upload-files are for a server; the embedded store keeps only the paths of files");
        }
        try (Store.Transaction transaction = store.begin();
                Ledger ledger =
                        commits ? Ledger.toWrite(store, request.state()) : Ledger.toRehearse(store, request.state());
                Scratch scratch = new Scratch()) {
            List<PendingChange> unkeptModel = addModel(request.mode(), store, monitor);
            CrawlContext context = contextOf(request, store, ledger, scratch, routes.hooks(), monitor);
            observer.starting(context.source());
            StoreCheck check = new StoreCheck(context);
            Synchronisation steps = readAndWrite(request, context, check, routes, observer, replay);
            CrawlReport report = steps.finish();
            noteCrawl(request, context, check, report);
            if (commits) {
                monitor.step("Saving", 0, 1);
                ledger.checkpoint();
                transaction.commit();
            }
            HeldChanges held = steps.heldBack(unkeptModel);
            if (report.hasUnwritten()) {
                observer.heldBack(held);
            }
            CrawlDetails details = new CrawlDetails(context, report.crawl().orElse(0), held);
            report.crawl().ifPresent(id -> routes.hooks().written(routes.source(), id, details));
            observer.finished(report, details);
            return report;
        }
    }

    public UnitScanner units() {
        BackReferences references = new NamedReferences(identifiables);
        return new UnitScanner(tree, references, request -> scanSetup(request, references), absolute);
    }

    private Setup setupOf(CrawlRequest request) {
        // A variable holds a path as it was given.
        Digest folders = new Digest();
        request.scan().folders().forEach(folder -> folders.add(folder.shown()));
        return files.with("the folders", folders.value())
                .with(
                        Setup.PREFIXES,
                        new Digest().add(request.prefixes().toString()).value());
    }

    /** The model matters to a scan only in where units start. */
    private long scanSetup(CrawlRequest request, BackReferences references) {
        return setupOf(request)
                .with("the units", UnitLayout.digest(tree, references))
                .digest();
    }

    /** Returns the additions that the mode will not keep. */
    private List<PendingChange> addModel(SecurityMode mode, Store store, Warnings warnings) {
        if (model == null) {
            return List.of();
        }
        DataModel additions = DataModel.read(model, store, warnings);
        if (mode == SecurityMode.RETRIEVE) {
            return ModelRehearsal.apply(additions, store, warnings);
        }
        ModelAdditions.apply(additions, store, warnings);
        return List.of();
    }

    private CrawlContext contextOf(
            CrawlRequest request, Store store, Ledger ledger, Scratch scratch, RecordHooks hooks, ScanMonitor monitor) {
        FormatOneClaims.derive(store, ledger, ledger, request.state(), monitor);
        DefinitionCache definitions = new DefinitionCache(store.definitions());
        Identifiables rules = new Identifiables(identifiables, definitions);
        SourceFolders folders = new SourceFolders(request.scan().folders());
        SourceRow source = Sources.open(
                ledger,
                request.state(),
                request.source().name(),
                folders.normalised(),
                absolute.apply(cfood.path().toString()));
        Setup setup = setupOf(request).withModel(definitions, rules).with("the routes", hooks.digest());
        if (!setup.text().equals(source.setup())) {
            ledger.units().reopenAll(source.id());
        }
        Map<Long, List<Long>> identifying = ledger.identifying().all();
        rules.rules().forEach((type, rule) -> {
            if (!rule.propertyIds().equals(identifying.getOrDefault(type.id(), List.of()))) {
                ledger.identifying().put(type.id(), rule.propertyIds());
            }
        });
        return new CrawlContext(store, ledger, source, folders, definitions, rules, setup, absolute, scratch, monitor);
    }

    /** Reads what has changed, and what it takes to check that against. Returns the pass whose plan was written. */
    private Synchronisation readAndWrite(
            CrawlRequest request,
            CrawlContext context,
            StoreCheck check,
            SourceRoutes routes,
            CrawlObserver observer,
            Replay replay) {
        UnitSelection selection = new UnitSelection(context, request.refresh());
        LongColumn toReview = new LongColumn(context.scratch());
        selection.require(check.run(selection.saved().values(), toReview::add));
        // What a server has refused it may take by now, without any write that would show.
        if (check.othersWrote()
                || selection.needsScan()
                || context.store().traits().isShared()) {
            selection.retryFailedChecks();
        }
        String crawl = UUID.randomUUID().toString();
        LoggedWrites writes = new LoggedWrites(
                context.store(), context.ledger(), context.source().id(), 0, context.scratch());
        RefusedUnits refused = new RefusedUnits(request.fileTransfer());
        for (int passes = 1; ; passes++) {
            ScanRequest scan = request.scan().through(selection).forCrawl(crawl);
            if (passes > MOST_PARTIAL_PASSES || !scan.restriction().isEmpty()) {
                selection.requireAll();
            }
            Synchronisation steps =
                    new Synchronisation(context, request, selection, toReview, observer, writes, refused);
            if (selection.needsScan()) {
                routes.run(crawl, steps, collect -> scan(request, scan, context, routes, replay, steps, collect));
            } else {
                steps.pass().skipAll();
                steps.identify();
            }
            if (steps.wasRefused()) {
                // The pass has opened the units that it read, so they are due again.
                selection = new UnitSelection(context, request.refresh());
                passes = 0;
            } else if (steps.missed().isEmpty()) {
                return steps;
            } else {
                selection.require(steps.missed());
            }
        }
    }

    private void scan(
            CrawlRequest request,
            ScanRequest scan,
            CrawlContext context,
            SourceRoutes routes,
            Replay replay,
            Synchronisation steps,
            Consumer<List<ScannedRecord>> collect) {
        ScanListener listener = new ScanListener() {
            @Override
            public void records(List<ScannedRecord> finished) {
                collect.accept(finished);
            }

            @Override
            public void unitFailed(Unit unit, InputException fault) {
                steps.pass().unitFailed(unit, fault);
            }

            @Override
            public void unitEnded(UnitReport report) {
                steps.pass().unitEnded(report);
            }
        };
        if (handed != null) {
            handed.replay(listener);
            return;
        }
        Scanner scanner = new Scanner(routes.cfood(), tree, context.identifiables());
        ScanSummary summary = replay.scan(
                scanner, () -> scanSetup(request, context.identifiables()), scan, listener, context.monitor());
        if (summary.records() == 0 && !steps.hasFailures() && !steps.pass().skippedAny()) {
            context.monitor().warn(summary.explainNoRecords());
        }
    }

    /** The units that a restricted crawl leaves out have not had their say, so its writes count as those of others. */
    private static void noteCrawl(CrawlRequest request, CrawlContext context, StoreCheck check, CrawlReport report) {
        SourceRow source = context.source();
        boolean ownsWrites =
                report.crawl().isPresent() && request.scan().restriction().isEmpty();
        String seen = ownsWrites ? StoreCheck.stateOf(context) : check.state();
        if (!List.of(source.setup(), source.seen(), source.namesChecked())
                .equals(List.of(context.setup().text(), seen, check.state()))) {
            context.ledger().sources().noteCrawl(source.id(), context.setup().text(), seen, check.state());
        }
        context.ledger().sources().setPausedAt(source.id(), 0);
    }
}
