package dev.grazer.service;

import dev.grazer.service.CrawlReply.Failure;
import dev.grazer.service.CrawlReply.State;
import dev.grazer.sync.FailedUnit;
import dev.grazer.sync.Tally;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A request that the service has taken, from then until its answer. */
final class Ticket {
    private final String id = UUID.randomUUID().toString();
    private final CrawlMessage request;
    private final Duration patience;
    private final CompletableFuture<CrawlReply> answer = new CompletableFuture<>();
    private @Nullable Long firstCrawled;
    private long inserted;
    private long updated;

    /** The patience is how long the answer waits for files that are still being written. */
    Ticket(CrawlMessage request, Duration patience) {
        this.request = request;
        this.patience = patience;
    }

    String id() {
        return id;
    }

    synchronized boolean isOverdue() {
        return firstCrawled != null && System.nanoTime() - firstCrawled > patience.toNanos();
    }

    /** Takes the numbers of a crawl that has served the request. */
    synchronized void count(Tally tally) {
        firstCrawled = Objects.requireNonNullElse(firstCrawled, System.nanoTime());
        inserted += tally.inserted();
        updated += tally.updated();
    }

    void finish(List<FailedUnit> failures, List<String> unsettled) {
        List<Failure> failed = failures.stream()
                .map(failure -> new Failure(failure.unit().path(), failure.message()))
                .toList();
        answer.complete(
                status(failed.isEmpty() && unsettled.isEmpty() ? State.DONE : State.PARTIAL, failed, unsettled, null));
    }

    void fail(String reason) {
        answer.complete(status(State.FAILED, List.of(), List.of(), reason));
    }

    /** Those who wait get a {@link CancellationException}. */
    void cancel() {
        answer.cancel(false);
    }

    boolean isAnswered() {
        return answer.isDone();
    }

    CrawlReply await() {
        return answer.join();
    }

    /** The answer, or that there is none yet after so long. */
    CrawlReply await(Duration time) {
        CrawlReply waiting = status(State.WAITING, List.of(), List.of(), null);
        try {
            return answer.get(time.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException | ExecutionException notYet) {
            return waiting;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return waiting;
        }
    }

    private synchronized CrawlReply status(
            State state, List<Failure> failed, List<String> unsettled, @Nullable String error) {
        return new CrawlReply(id, state, request, inserted, updated, failed, unsettled, error);
    }
}
