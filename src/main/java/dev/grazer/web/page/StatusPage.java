package dev.grazer.web.page;

import dev.grazer.store.QueryPage;
import dev.grazer.store.Store;
import dev.grazer.store.UserStore.RecordCount;
import dev.grazer.text.Digest;
import dev.grazer.web.http.HttpFault;
import dev.grazer.web.login.UserRole;
import dev.grazer.web.page.CrawlStatus.Crawl;
import dev.grazer.web.page.CrawlStatus.Failure;
import dev.grazer.web.page.CrawlStatus.Source;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the store holds, and what the service that crawls into it is doing, if there is one. */
final class StatusPage {
    private static final int CRAWLS_SHOWN = 20;
    private static final int FAILURES_ON_A_PAGE = 50;

    private volatile @Nullable CrawlStatus crawls;

    private record Status(
            List<Tile> tiles, @Nullable Plot plot, @Nullable Service service, boolean hasQueued) implements View {
        @Override
        public String template() {
            return "status";
        }

        @Override
        public String title() {
            return "Status";
        }
    }

    record Tile(String label, String number, String address) {}

    record Service(List<Source> sources, List<CrawlRow> crawls, List<FailureRow> failures, Pager pager) {
        boolean hasCrawls() {
            return !crawls.isEmpty();
        }

        boolean hasFailures() {
            return !failures.isEmpty();
        }
    }

    /** A crawl with its counts of inserted, updated and unchanged entities. */
    record CrawlRow(Crawl crawl, String started, String duration, List<String> counts, String failed) {}

    void setCrawls(CrawlStatus crawls) {
        this.crawls = crawls;
    }

    void show(PageRequest visit) {
        List<Tile> tiles = visit.store()
                .read(store -> List.of(
                        tile(store, "Records", "RECORD"),
                        tile(store, "Files", "FILE"),
                        tile(store, "Record types", "RECORDTYPE"),
                        tile(store, "Properties", "PROPERTY")));
        List<RecordCount> growth = visit.store().growth();
        CrawlStatus service = crawls;
        visit.show(new Status(
                tiles,
                growth.isEmpty() ? null : Plot.of(growth, Instant.now()),
                service == null ? null : describe(service, visit.parameters().number("page")),
                visit.parameters().text("crawl").equals("queued")));
    }

    void crawl(PageRequest visit) {
        String name = visit.form().text("source");
        CrawlStatus service = requireService();
        if (service.sources().stream().noneMatch(source -> source.name().equals(name))) {
            throw new HttpFault(404, "There is no such source.");
        }
        // Only an admin can undo, and the next crawl may write the same again.
        if (visit.has(UserRole.ADMIN)) {
            service.resumeAfterUndo(name);
        }
        service.crawl(name);
        visit.redirect(PageAddresses.STATUS + "?crawl=queued");
    }

    void retry(PageRequest visit) {
        String key = visit.form().text("unit");
        CrawlStatus service = requireService();
        service.retry(service.failures().stream()
                .filter(failure -> FailureRow.of(failure).key().equals(key))
                .findFirst()
                .orElseThrow(() -> new HttpFault(404, "This unit is not among the failed ones, or no longer.")));
        visit.redirect(PageAddresses.STATUS + "?crawl=queued");
    }

    /** A path may hold line ends, which a form does not bring back as they were. So a form sends a key. */
    record FailureRow(Failure failure, String key) {
        static FailureRow of(Failure failure) {
            return new FailureRow(
                    failure,
                    Long.toHexString(new Digest()
                            .add(failure.source())
                            .add(failure.unit())
                            .value()));
        }
    }

    private CrawlStatus requireService() {
        CrawlStatus service = crawls;
        if (service == null) {
            throw new HttpFault(404, "This server crawls nothing; \"grazer run\" does.");
        }
        return service;
    }

    private static Tile tile(Store store, String label, String role) {
        long total = store.query("COUNT " + role, QueryPage.first(0)).total();
        return new Tile(label, Formats.number(total), PageAddresses.query("FIND " + role));
    }

    private static Service describe(CrawlStatus service, long page) {
        List<Failure> failures = service.failures();
        Pager pager = Pager.of(PageAddresses.STATUS + "?page=", page, FAILURES_ON_A_PAGE, failures.size());
        return new Service(
                service.sources(),
                service.recentCrawls().stream()
                        .limit(CRAWLS_SHOWN)
                        .map(StatusPage::row)
                        .toList(),
                failures.stream()
                        .skip(pager.part().offset())
                        .limit(FAILURES_ON_A_PAGE)
                        .map(FailureRow::of)
                        .toList(),
                pager);
    }

    private static CrawlRow row(Crawl crawl) {
        return new CrawlRow(
                crawl,
                Formats.time(crawl.started()),
                Formats.duration(crawl.duration()),
                Stream.of(crawl.inserted(), crawl.updated(), crawl.unchanged())
                        .map(Formats::number)
                        .toList(),
                crawl.failedUnits() == 0 ? "" : Formats.count(crawl.failedUnits(), "unit") + " failed");
    }
}
