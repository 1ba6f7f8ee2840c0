package dev.grazer.service;

import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.replay.ScanResult;
import dev.grazer.store.Store;
import dev.grazer.sync.CrawlObserver;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.CrawlRequest;
import dev.grazer.sync.Crawler;
import dev.grazer.sync.RecordHooks;
import dev.grazer.sync.SecurityMode;
import dev.grazer.sync.SourceRoutes;
import dev.grazer.sync.plan.Guards;
import dev.grazer.sync.skip.Refresh;
import java.util.List;
import org.apache.camel.CamelContext;

/** Runs the crawls of one source, with the newest of its recipes that works. */
final class SourceCrawls {
    private final SourceSettings settings;
    private final LiveSource.Surroundings surroundings;
    private final CamelContext context;
    private final DataFolder folder;
    private final Recipes recipes;
    private final SourceRoutes routes;
    private final CrawlObserver observer;

    /** Adds the routes of the cfood and of the way to the store. */
    SourceCrawls(
            SourceSettings settings,
            LiveSource.Surroundings surroundings,
            CamelContext context,
            DataFolder folder,
            Recipes recipes,
            RecordHooks hooks,
            CrawlObserver observer) {
        this.settings = settings;
        this.surroundings = surroundings;
        this.context = context;
        this.folder = folder;
        this.recipes = recipes;
        this.observer = observer;
        this.routes = new SourceRoutes(() -> context, settings.name(), hooks);
        recipes.proven().crawler().addRoutes(routes);
    }

    void addModel() {
        surroundings.target().use(context, store -> recipes.use(recipe -> addModel(recipe, store)));
    }

    /** Tells when the target is free for it, and the crawl begins. */
    CrawlReport crawl(Refresh refresh, Runnable onStart) {
        boolean holdsData = folder.holdsData();
        if (refresh.full()) {
            recipes.reload();
        }
        return surroundings.target().use(context, store -> {
            onStart.run();
            return recipes.use(recipe -> {
                Crawler crawler = addModel(recipe, store).crawler();
                CrawlJob job = new CrawlJob(
                        settings.name(),
                        crawler,
                        request(recipe, refresh),
                        store,
                        routes,
                        observer,
                        surroundings.log());
                return holdsData ? surroundings.role().crawl(job) : CrawlReport.postponing(List.of());
            });
        });
    }

    /** Reads units for a crawl in another process. */
    ScanResult read(Refresh refresh) {
        Recipe recipe = recipes.proven();
        return recipe.crawler().units().read(request(recipe, refresh), routes.cfood(), surroundings.log()::warn);
    }

    /** Takes the nodes' counters off the management server. */
    void close() {
        routes.cfood().close();
    }

    private CrawlRequest request(Recipe recipe, Refresh refresh) {
        return new CrawlRequest(
                new ScanRequest(List.of(folder.file()), List.of(), true),
                SecurityMode.UPDATE,
                settings.prefixes(),
                surroundings.target().state(),
                refresh,
                Guards.NONE,
                settings.options().apply(recipe.options()));
    }

    private Recipe addModel(Recipe recipe, Store store) {
        if (surroundings.role().writes()) {
            recipe.addModel(store, surroundings.log());
        }
        return recipe;
    }
}
