package dev.grazer.web.page;

import dev.grazer.store.UserStore;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.LoggedCrawl;
import dev.grazer.store.ledger.SourceRow;
import dev.grazer.store.ledger.StaleTable;
import dev.grazer.sync.claims.FormatOneClaims;
import dev.grazer.web.login.UserRole;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** The runs that wait for an admin, what each source no longer gives, and the log of crawls. */
record ChangesPage(List<PageLink> pending, List<SourceState> sources, List<LogRow> crawls, Pager pager)
        implements View {
    private static final int CRAWLS_ON_A_PAGE = 25;

    record SourceState(String name, PageLink stale, String unmatched, boolean isPaused) {}

    record LogRow(PageLink link, String time, String author, String source, List<String> counts) {
        static LogRow of(LoggedCrawl crawl) {
            return new LogRow(
                    new PageLink(titleOf(crawl), PageAddresses.crawl(crawl.id())),
                    Formats.time(crawl.time()),
                    crawl.user(),
                    crawl.source(),
                    Stream.of(crawl.inserted(), crawl.updated(), crawl.deleted())
                            .map(Formats::number)
                            .toList());
        }
    }

    static String titleOf(LoggedCrawl crawl) {
        return crawl.undoes() == 0 ? "Crawl " + crawl.id() : "Crawl " + crawl.id() + " (undoes " + crawl.undoes() + ")";
    }

    static void show(PageRequest visit) {
        UserStore user = visit.store();
        List<PageLink> pending = (visit.has(UserRole.ADMIN) ? visit.folder().waitingRuns() : Map.<UUID, Instant>of())
                .entrySet().stream()
                        .sorted(Map.Entry.<UUID, Instant>comparingByValue().reversed())
                        .map(run -> new PageLink(
                                "Run of " + Formats.time(run.getValue()),
                                PageAddresses.PENDING + "?run=" + run.getKey()))
                        .toList();
        visit.show(user.read(store -> visit.folder().historyOf(store).read(ledger -> {
            List<LoggedCrawl> log = ledger.log().latest(Long.MAX_VALUE);
            Pager pager = Pager.of(
                    PageAddresses.CHANGES + "?page=", visit.parameters().number("page"), CRAWLS_ON_A_PAGE, log.size());
            return new ChangesPage(
                    pending,
                    ledger.sources().all().stream()
                            .filter(source -> !FormatOneClaims.isWaiting(source))
                            .map(source -> stateOf(source, ledger))
                            .toList(),
                    pager.cut(log).stream().map(LogRow::of).toList(),
                    pager);
        })));
    }

    @Override
    public String template() {
        return "changes";
    }

    @Override
    public String title() {
        return "Changes";
    }

    boolean hasPending() {
        return !pending.isEmpty();
    }

    boolean hasSources() {
        return !sources.isEmpty();
    }

    boolean hasCrawls() {
        return !crawls.isEmpty();
    }

    private static SourceState stateOf(SourceRow source, Ledger ledger) {
        StaleTable.Counts stale = ledger.stale().count(source.id());
        return new SourceState(
                source.shown(),
                stale.records() + stale.values() == 0
                        ? PageLink.plain("nothing")
                        : new PageLink(
                                Formats.count(stale.records(), "orphan") + ", "
                                        + Formats.count(stale.values(), "value"),
                                PageAddresses.STALE + "?source=" + source.id()),
                PageAddresses.UNMATCHED + "?source=" + source.id(),
                source.pausedAt() != 0);
    }
}
