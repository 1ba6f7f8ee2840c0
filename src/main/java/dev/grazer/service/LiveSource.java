package dev.grazer.service;

import static java.util.Objects.requireNonNull;

import dev.grazer.scan.replay.ScanResult;
import dev.grazer.service.watch.Sightings;
import dev.grazer.store.StoreException;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.PendingRuns;
import dev.grazer.sync.RecordHooks;
import dev.grazer.sync.skip.Refresh;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;

/** One data folder in the service: the work that waits for it, and what becomes of each batch. */
final class LiveSource implements AutoCloseable {
    private static final Duration LOOK_AGAIN_WHILE_PAUSED = Duration.ofSeconds(2);

    private final SourceSettings settings;
    private final Surroundings surroundings;
    private final DataFolder folder;
    private final Recipes recipes;
    private final Sightings sightings;
    private final Progress progress;
    private final Backlog backlog = new Backlog();
    private final SourceObserver observer;
    private final ReentrantLock crawling = new ReentrantLock();
    private volatile @Nullable SourceCrawls crawls;
    private volatile @Nullable CrawlRoute route;
    private volatile boolean isStopping;
    private volatile boolean paused;
    private volatile int inHand;
    private boolean hasRetriedFailedUnits;

    /** What all sources of a service share. */
    record Surroundings(
            Target target,
            PendingRuns pending,
            Path workingDirectory,
            Duration settle,
            Duration longestBackOff,
            Log log,
            ServiceRole role) {}

    /** Reads the cfood and the identifiables. */
    LiveSource(SourceSettings settings, Surroundings surroundings) {
        this.settings = settings;
        this.surroundings = surroundings;
        this.folder = new DataFolder(settings.files().get().folders().get(0), surroundings.target());
        this.recipes =
                new Recipes(settings, surroundings.workingDirectory(), surroundings.settle(), surroundings.log());
        this.sightings = new Sightings(surroundings.settle());
        this.progress = new Progress(settings.name(), surroundings.log());
        this.observer = new SourceObserver(
                settings.name(), surroundings.pending(), surroundings.target().state(), surroundings.log());
    }

    /** Adds the routes that carry its records. */
    void join(CamelContext context, RecordHooks hooks) {
        crawls = new SourceCrawls(settings, surroundings, context, folder, recipes, hooks, observer);
        route = new CrawlRoute(this, context, surroundings.longestBackOff());
    }

    /** Adds the model, so that a mistake in it ends the start. A target that is down does not. */
    void addModel() {
        try {
            requireNonNull(crawls).addModel();
        } catch (StoreException e) {
            progress.failed(Reasons.of(e));
            request(Work.Depth.CHANGED, "start");
        }
    }

    /** Nothing is crawled until this has been added to the context. */
    CrawlRoute route() {
        return requireNonNull(route);
    }

    String name() {
        return settings.name();
    }

    boolean isWatched() {
        return settings.watched();
    }

    DataFolder folder() {
        return folder;
    }

    Sightings sightings() {
        return sightings;
    }

    Progress progress() {
        return progress;
    }

    /** What the operator has to mend, apart from failed units; empty if nothing. */
    String problem() {
        return progress.fault().isEmpty() ? recipes.refusal() : progress.fault();
    }

    int backlog() {
        return backlog.size() + inHand;
    }

    boolean isAlive() {
        CrawlRoute current = route;
        return current == null || current.isAlive();
    }

    boolean isPaused() {
        return paused || waitsAfterUndo();
    }

    boolean waitsAfterUndo() {
        return observer.isPaused();
    }

    void pause() {
        paused = true;
    }

    /** Also ends the pause that follows an undo. */
    void resume() {
        paused = false;
        observer.resume();
    }

    /** Ends only that. */
    void resumeAfterUndo() {
        observer.resume();
    }

    /** Notes a change, which is crawled once it has come to rest. */
    void changed(Path path) {
        backlog.add(Work.afterChange(path, path), surroundings.settle());
    }

    /** Asks for a crawl of the whole folder, and ends a back-off. */
    void request(Work.Depth depth, String trigger) {
        add(Work.on(folder.root(), depth, trigger));
        Stream.ofNullable(route).forEach(CrawlRoute::endBackOff);
    }

    void add(Work work) {
        backlog.add(work, Duration.ZERO);
    }

    /** Starts no further batch. */
    void askToStop() {
        isStopping = true;
        Stream.ofNullable(route).forEach(CrawlRoute::endBackOff);
    }

    /** Waits for the batch in hand. */
    @SuppressWarnings("LockNotBeforeTry") // The lock is only waited for.
    @Override
    public void close() {
        askToStop();
        crawling.lock();
        crawling.unlock();
    }

    /** Call when its routes have stopped. */
    void release() {
        Stream.ofNullable(route).forEach(CrawlRoute::close);
        Stream.ofNullable(crawls).forEach(SourceCrawls::close);
    }

    boolean hasWorkDue() {
        if (recipes.reloadIfEdited()) {
            add(Work.on(folder.root(), Work.Depth.CHANGED, "reload"));
        }
        return !paused && !isStopping && backlog.hasDue();
    }

    /** If the crawl fails, its work waits again, and the failure is thrown. */
    void crawlWhatIsDue() {
        crawling.lock();
        try {
            List<Work> due = hasWorkDue() ? takeWhatHasSettled() : List.of();
            inHand = due.size();
            if (!due.isEmpty()) {
                attempt(new CrawlBatch(due, sightings, surroundings.workingDirectory()));
            }
        } finally {
            inHand = 0;
            crawling.unlock();
        }
    }

    /** Reads units for a crawl in another process. */
    ScanResult read(Refresh refresh) {
        return requireNonNull(crawls).read(refresh);
    }

    private List<Work> takeWhatHasSettled() {
        List<Work> due = new ArrayList<>();
        for (Work work : backlog.takeDue()) {
            Path awaited = work.ticket() != null && work.ticket().isOverdue() ? null : work.awaited();
            Duration wait = awaited == null ? Duration.ZERO : sightings.timeToSettle(awaited);
            if (wait.isZero()) {
                due.add(work);
            } else {
                backlog.add(work, wait);
            }
        }
        return due;
    }

    private void attempt(CrawlBatch batch) {
        try {
            finish(batch, crawl(batch));
        } catch (SourceObserver.PausedByUndo e) {
            progress.cancelled();
            batch.work().forEach(work -> backlog.add(work, LOOK_AGAIN_WHILE_PAUSED));
        } catch (CancellationException stopping) {
            progress.cancelled();
        } catch (RuntimeException | Error failure) {
            putBack(batch, failure);
            throw failure;
        }
    }

    private CrawlReport crawl(CrawlBatch batch) {
        Refresh asked = batch.refresh(progress.failures(), surroundings.role().mostPaths());
        // This process may have the memory or the limits that an earlier one lacked.
        boolean retries = !hasRetriedFailedUnits && asked.paths().contains(folder.root());
        Refresh refresh = retries ? new Refresh(asked.full(), asked.paths(), true, asked.settled()) : asked;
        CrawlReport report = requireNonNull(crawls).crawl(refresh, () -> {
            if (isStopping) {
                throw new CancellationException();
            }
            progress.started(
                    batch.trigger(),
                    refresh.paths().stream().map(folder::show).toList(),
                    refresh.full(),
                    observer.isPaused());
        });
        hasRetriedFailedUnits |= retries;
        return report;
    }

    private void finish(CrawlBatch batch, CrawlReport report) {
        Map<Path, Path> postponed = batch.postponed(report);
        postponed.forEach((unit, awaited) -> {
            // The crawl has seen only the first unsettled file of the unit.
            sightings.noteAllIn(unit, inner -> {});
            backlog.add(Work.afterChange(unit, awaited), surroundings.settle());
        });
        progress.finished(report);
        for (Work work : batch.work()) {
            if (work.ticket() != null) {
                answer(work, work.ticket(), report, batch, postponed);
            }
        }
    }

    private void answer(Work work, Ticket ticket, CrawlReport report, CrawlBatch batch, Map<Path, Path> postponed) {
        ticket.count(report.total());
        List<Path> awaited = postponed.keySet().stream()
                .filter(work::concerns)
                .map(postponed::get)
                .toList();
        if (awaited.isEmpty() || ticket.isOverdue()) {
            ticket.finish(
                    report.failures().stream()
                            .filter(failure -> work.concerns(batch.pathOf(failure.unit())))
                            .toList(),
                    awaited.stream().map(folder::show).toList());
        } else {
            backlog.add(work.restAfter(awaited.get(0)), surroundings.settle());
        }
    }

    /** The work is kept in any case. Only while the target is down do the requests wait with it. */
    private void putBack(CrawlBatch batch, Throwable failure) {

        String reason = Reasons.of(failure);
        progress.failed(reason);
        for (Work work : batch.work()) {
            if (work.ticket() == null || failure instanceof StoreException) {
                add(work);
            } else {
                work.ticket().fail(reason);
                add(Work.on(work.path(), work.depth(), work.trigger()));
            }
        }
    }
}
