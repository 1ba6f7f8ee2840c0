package dev.grazer.service;

import dev.grazer.scan.replay.Replay;
import dev.grazer.store.Store;
import dev.grazer.sync.CrawlObserver;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.CrawlRequest;
import dev.grazer.sync.Crawler;
import dev.grazer.sync.SourceRoutes;

/** One crawl of a source, with all that it takes to run it. */
public record CrawlJob(
        String source,
        Crawler crawler,
        CrawlRequest request,
        Store store,
        SourceRoutes routes,
        CrawlObserver observer,
        Log log) {
    /** Takes what workers have read in place of the files, as far as that is still true. */
    public CrawlReport run(Replay replay) {
        return crawler.crawl(request, store, routes, log::warn, observer, replay);
    }
}
