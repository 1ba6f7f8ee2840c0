package dev.grazer.service;

import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.FailedUnit;
import dev.grazer.sync.Tally;
import dev.grazer.text.Messages;
import dev.grazer.web.page.CrawlStatus.Crawl;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What has become of one source's crawls since the service started. It tells the log what is new. */
final class Progress {
    private static final int CRAWLS_KEPT = 50;

    private final String source;
    private final Log log;
    private final Deque<Crawl> recent = new ArrayDeque<>();
    private @Nullable Started running;
    private Totals totals = new Totals(0, 0, 0, 0, 0);
    private CrawlReport latest = CrawlReport.postponing(List.of());
    private List<FailedUnit> failures = List.of();
    private @Nullable Instant lastSuccess;
    private String fault = "";

    /**
     * The counters.
     *
     * @param crawls those that ran to their end, with or without failed units
     * @param faults the attempts that did not
     */
    record Totals(long crawls, long faults, long inserted, long updated, long deleted) {}

    private record Started(Instant at, long nanos, String trigger) {}

    Progress(String source, Log log) {
        this.source = source;
        this.log = log;
    }

    synchronized void started(String trigger, List<String> paths, boolean full, boolean quietly) {
        String more = paths.size() == 1 ? "" : " and " + Messages.count(paths.size() - 1, "other path");
        running = new Started(Instant.now(), System.nanoTime(), trigger);
        if (fault.isEmpty() && !quietly) {
            log.tell(source + ": crawling " + paths.get(0) + more + (full ? " in full (" : " (") + trigger + ")");
        }
    }

    synchronized void finished(CrawlReport report) {
        Set<FailedUnit> known = Set.copyOf(failures);
        failures = List.copyOf(report.failures());
        failures.stream()
                .filter(failure -> !known.contains(failure))
                .forEach(failure -> log.error(
                        failure.message() + " (set aside " + failure.unit().path() + ")"));
        Tally tally = report.total();
        totals = new Totals(
                totals.crawls() + 1,
                totals.faults(),
                totals.inserted() + tally.inserted(),
                totals.updated() + tally.updated(),
                totals.deleted() + report.deleted());
        latest = report;
        lastSuccess = Instant.now();
        fault = "";
        remember(tally);
        log.tell("%s: %s inserted, %s updated, %s%s failed, %s waiting for a file"
                .formatted(
                        source,
                        tally.inserted(),
                        tally.updated(),
                        report.deleted() == 0 ? "" : report.deleted() + " deleted, ",
                        failures.size(),
                        report.postponed().size()));
    }

    /** For a crawl that was not to be after all. */
    synchronized void cancelled() {
        running = null;
    }

    synchronized void failed(String reason) {
        running = Objects.requireNonNullElseGet(running, () -> new Started(Instant.now(), System.nanoTime(), "check"));
        totals =
                new Totals(totals.crawls(), totals.faults() + 1, totals.inserted(), totals.updated(), totals.deleted());
        if (!reason.equals(fault)) {
            fault = reason;
            log.error(reason + " (the crawls of " + source + " wait, and are tried again)");
            remember(new Tally(0, 0, 0, 0, 0));
        }
        running = null;
    }

    private void remember(Tally tally) {
        if (running != null) {
            Duration took = Duration.ofNanos(System.nanoTime() - running.nanos());
            recent.addFirst(new Crawl(
                    source,
                    running.trigger(),
                    running.at(),
                    took,
                    tally.inserted(),
                    tally.updated(),
                    tally.unchanged(),
                    failures.size(),
                    fault.isEmpty() ? null : fault));
        }
        if (recent.size() > CRAWLS_KEPT) {
            recent.removeLast();
        }
        running = null;
    }

    synchronized Totals totals() {
        return totals;
    }

    /** That of the last crawl that ran to its end. */
    synchronized CrawlReport latest() {
        return latest;
    }

    /** The newest first. */
    synchronized List<Crawl> recent() {
        return List.copyOf(recent);
    }

    synchronized List<FailedUnit> failures() {
        return failures;
    }

    synchronized Optional<Instant> lastSuccess() {
        return Optional.ofNullable(lastSuccess);
    }

    /** Why the last attempt did not run to its end; empty if it did. */
    synchronized String fault() {
        return fault;
    }
}
