package dev.grazer.sync;

import dev.grazer.model.DataModel;
import dev.grazer.model.ModelAdditions;
import dev.grazer.scan.ConverterTree;
import dev.grazer.scan.ScanMonitor;
import dev.grazer.scan.ScanSummary;
import dev.grazer.scan.Scanner;
import dev.grazer.store.Store;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;

/** Crawls with one cfood: scans, identifies the records and writes what has changed. It runs any number of crawls. */
public final class Crawler {
    private final ConverterTree tree;
    private final IdentifiablesFile identifiables;
    private final @Nullable UserFile model;
    private final Path workingDirectory;

    /**
     * Reads and checks the cfood and the identifiables. The model is read by each crawl, since it may name stored
     * entities.
     *
     * @param workingDirectory what relative paths start from
     */
    public Crawler(CrawlSource source, Path workingDirectory, Warnings warnings) {
        this.tree = ConverterTree.load(source.cfood(), workingDirectory, warnings);
        this.identifiables = source.identifiables() == null
                ? IdentifiablesFile.NONE
                : IdentifiablesFile.read(source.identifiables(), warnings);
        this.model = source.model();
        this.workingDirectory = workingDirectory.toAbsolutePath();
    }

    /**
     * Runs one crawl, as one transaction of the store that takes in the additions to the model. It is committed unless
     * there is a fault or the mode is {@link SecurityMode#RETRIEVE}.
     *
     * @param camel a started context, which has the crawl's routes while it runs; crawls can share one
     */
    public CrawlReport crawl(CrawlRequest request, Store store, CamelContext camel, ScanMonitor monitor) {
        try (Store.Transaction transaction = store.begin()) {
            if (model != null) {
                ModelAdditions.apply(DataModel.read(model, store, monitor), store, monitor);
            }
            Synchronisation steps = new Synchronisation(store, identifiables, request, workingDirectory, monitor);
            ScanSummary summary;
            try (SyncRoute route = new SyncRoute(camel, steps);
                    Scanner scanner = new Scanner(camel, tree, steps.backReferences())) {
                summary = scanner.scan(request.scan(), route, monitor);
                route.finish();
            }
            CrawlReport report = steps.report();
            if (summary.records() == 0 && report.failures().isEmpty()) {
                monitor.warn(summary.explainNoRecords());
            }
            if (request.mode() != SecurityMode.RETRIEVE) {
                transaction.commit();
            }
            return report;
        }
    }
}
