package dev.grazer.sync;

import dev.grazer.model.DataModel;
import dev.grazer.model.ModelAdditions;
import dev.grazer.scan.BackReferences;
import dev.grazer.scan.ScanMonitor;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.ScanSummary;
import dev.grazer.scan.replay.Replay;
import dev.grazer.scan.routes.CfoodRoutes;
import dev.grazer.scan.routes.Scanner;
import dev.grazer.scan.tree.ConverterTree;
import dev.grazer.scan.tree.UnitLayout;
import dev.grazer.store.Store;
import dev.grazer.sync.pending.Change;
import dev.grazer.sync.plan.AbsolutePaths;
import dev.grazer.sync.skip.Setup;
import dev.grazer.sync.skip.Skipping;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Identifiables;
import dev.grazer.sync.typed.IdentifiablesFile;
import dev.grazer.text.Digest;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;

/** Crawls with one cfood: scans, identifies the records and writes what has changed. It runs any number of crawls. */
public final class Crawler {
    private final UserFile cfood;
    private final ConverterTree tree;
    private final IdentifiablesFile identifiables;
    private final long digest;
    private final @Nullable UserFile model;
    private final AbsolutePaths absolute;

    /**
     * Reads and checks the cfood and the identifiables. The model is read by each crawl, since it may name stored
     * entities.
     *
     * @param workingDirectory what relative paths start from
     */
    public Crawler(CrawlSource source, Path workingDirectory, Warnings warnings) {
        this.cfood = source.cfood();
        this.tree = ConverterTree.load(source.cfood(), workingDirectory, warnings);
        Digest setup = new Digest().add(tree.digest());
        if (source.identifiables() == null) {
            this.identifiables = IdentifiablesFile.NONE;
        } else {
            setup.addContent(source.identifiables().path());
            this.identifiables = IdentifiablesFile.read(source.identifiables(), warnings);
        }
        this.digest = setup.value();
        this.model = source.model();
        this.absolute = new AbsolutePaths(workingDirectory.toAbsolutePath());
    }

    /**
     * Runs one crawl, as one transaction of the store that takes in the additions to the model. It is committed unless
     * there is a fault or the mode is {@link SecurityMode#RETRIEVE}.
     *
     * @param camel gives a started context, which has the crawl's routes while it runs; crawls can share one. It is not
     *     asked if nothing has changed.
     */
    public CrawlReport crawl(CrawlRequest request, Store store, Supplier<CamelContext> camel, ScanMonitor monitor) {
        return crawl(request, store, camel, monitor, CrawlObserver.NONE);
    }

    /** The same, with an observer, which can keep what the mode holds back. */
    public CrawlReport crawl(
            CrawlRequest request,
            Store store,
            Supplier<CamelContext> camel,
            ScanMonitor monitor,
            CrawlObserver observer) {
        return crawl(request, store, camel, monitor, observer, new Replay(List.of()));
    }

    /** The same, with what {@link #units} has read elsewhere in place of the files, as far as that is still true. */
    public CrawlReport crawl(
            CrawlRequest request, Store store, Supplier<CamelContext> camel, ScanMonitor monitor, Replay replay) {
        return crawl(request, store, camel, monitor, CrawlObserver.NONE, replay);
    }

    public UnitScanner units() {
        BackReferences references = new NamedReferences(identifiables);
        return new UnitScanner(tree, references, request -> scanSetup(request, references), absolute);
    }

    /** The model matters to a scan only in where units start. */
    private long scanSetup(CrawlRequest request, BackReferences references) {
        DefinitionCache none = new DefinitionCache(List.of());
        Setup setup = new Setup(cfood, digest, none, new Identifiables(identifiables, none), absolute);
        return new Digest()
                .add(setup.digest(request))
                .add(UnitLayout.digest(tree, references))
                .value();
    }

    private CrawlReport crawl(
            CrawlRequest request,
            Store store,
            Supplier<CamelContext> camel,
            ScanMonitor monitor,
            CrawlObserver observer,
            Replay replay) {
        try (Store.Transaction transaction = store.begin()) {
            List<Change> unkeptModel = addModel(request.mode(), store, monitor);
            DefinitionCache definitions = new DefinitionCache(store.definitions());
            Identifiables rules = new Identifiables(identifiables, definitions);
            Skipping skipping =
                    Skipping.of(request, new Setup(cfood, digest, definitions, rules, absolute), store, monitor);
            Synchronisation steps = null;
            while (skipping.needsScan()) {
                steps = new Synchronisation(store, definitions, rules, request, skipping, absolute, monitor);
                scan(request, replay, steps, skipping, camel.get(), monitor, observer);
            }
            CrawlReport report = skipping.finish();
            if (request.mode() != SecurityMode.RETRIEVE) {
                transaction.commit();
                skipping.save();
            }
            if (steps != null && report.total().unwritten() > 0) {
                observer.heldBack(steps.heldBack(unkeptModel));
            }
            return report;
        }
    }

    /** Returns the additions that the mode will not keep. */
    private List<Change> addModel(SecurityMode mode, Store store, Warnings warnings) {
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

    private void scan(
            CrawlRequest request,
            Replay replay,
            Synchronisation steps,
            Skipping skipping,
            CamelContext camel,
            ScanMonitor monitor,
            CrawlObserver observer) {
        ScanRequest pass = skipping.startPass(request.scan());
        try (SyncRoute route = new SyncRoute(camel, steps, observer);
                CfoodRoutes routes = new CfoodRoutes(camel, "crawl")) {
            Scanner scanner = new Scanner(routes, tree, steps.backReferences());
            ScanSummary summary = replay.scan(
                    scanner,
                    () -> scanSetup(request, steps.backReferences()),
                    pass,
                    skipping.following(route),
                    monitor);
            route.finish();
            skipping.endPass(summary, steps.failures());
        }
    }
}
