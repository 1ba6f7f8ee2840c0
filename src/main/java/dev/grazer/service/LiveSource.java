package dev.grazer.service;

import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.replay.ScanResult;
import dev.grazer.scan.routes.Engine;
import dev.grazer.service.watch.Sightings;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.CrawlRequest;
import dev.grazer.sync.Crawler;
import dev.grazer.sync.Refresh;
import dev.grazer.sync.SecurityMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** One data folder in the service. Its own thread crawls what is due, a batch at a time. */
final class LiveSource implements AutoCloseable {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final Duration FIRST_BACK_OFF = Duration.ofMillis(500);

    private final SourceSettings settings;
    private final Surroundings surroundings;
    private final DataFolder folder;
    private final Recipes recipes;
    private final Sightings sightings;
    private final Progress progress;
    private final Backlog backlog = new Backlog();
    private final CountDownLatch stop = new CountDownLatch(1);
    private final Thread thread;
    private volatile boolean paused;
    private volatile int inHand;
    private volatile long resumeAt = System.nanoTime();
    private Duration backOff = Duration.ZERO;

    /** What all sources of a service share. */
    record Surroundings(
            Target target,
            Engine engine,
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
        this.thread = new Thread(this::serve, "grazer-source-" + settings.name());
    }

    /** Adds the model, so that a mistake in it ends the start. A target that is down does not. */
    void addModel() {
        try {
            surroundings.target().use(store -> recipes.use(recipe -> addModel(recipe, store)));
        } catch (StoreException e) {
            progress.failed(Reasons.of(e));
            request(Work.Depth.CHANGED, "start");
        }
    }

    void start() {
        thread.start();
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
        return thread.isAlive();
    }

    boolean isPaused() {
        return paused;
    }

    void setPaused(boolean paused) {
        this.paused = paused;
    }

    /** Notes a change, which is crawled once it has come to rest. */
    void changed(Path path) {
        backlog.add(Work.afterChange(path, path), surroundings.settle());
    }

    /** Asks for a crawl of the whole folder, and ends a back-off. */
    void request(Work.Depth depth, String trigger) {
        add(Work.on(folder.root(), depth, trigger));
        resumeAt = System.nanoTime();
    }

    void add(Work work) {
        backlog.add(work, Duration.ZERO);
    }

    /** Starts no further batch. */
    void askToStop() {
        stop.countDown();
    }

    /** Waits for the batch in hand. */
    @Override
    public void close() {
        askToStop();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve() {
        try {
            while (!stop.await(TICK.toNanos(), TimeUnit.NANOSECONDS)) {
                if (recipes.reloadIfEdited()) {
                    request(Work.Depth.CHANGED, "reload");
                }
                if (!paused && System.nanoTime() - resumeAt >= 0) {
                    crawlWhatIsDue();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void crawlWhatIsDue() {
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
        if (!due.isEmpty()) {
            inHand = due.size();
            attempt(new CrawlBatch(due, sightings, surroundings.workingDirectory()));
            inHand = 0;
        }
    }

    private void attempt(CrawlBatch batch) {
        try {
            finish(batch, crawl(batch));
            backOff = Duration.ZERO;
        } catch (RuntimeException | VirtualMachineError failure) {
            putBack(batch, failure);
        }
    }

    private CrawlReport crawl(CrawlBatch batch) {
        Refresh refresh = batch.refresh(progress.failures(), surroundings.role().mostPaths());
        // A crawl of an empty folder would forget all units, and so make orphans of their records.
        boolean holdsData = folder.holdsData();
        if (refresh.full()) {
            recipes.reload();
        }
        CrawlRequest request = crawlRequest(refresh);
        return surroundings.target().use(store -> {
            if (stop.getCount() == 0) {
                throw new CancellationException();
            }
            progress.started(
                    batch.trigger(), refresh.paths().stream().map(folder::show).toList(), refresh.full());
            return recipes.use(recipe -> {
                Crawler crawler = addModel(recipe, store).crawler();
                return holdsData
                        ? surroundings
                                .role()
                                .crawl(
                                        name(),
                                        crawler,
                                        request,
                                        store,
                                        surroundings.engine()::context,
                                        surroundings.log())
                        : new CrawlReport(new TreeMap<>(), List.of(), List.of(), 0);
            });
        });
    }

    private CrawlRequest crawlRequest(Refresh refresh) {
        return new CrawlRequest(
                new ScanRequest(List.of(folder.file()), List.of(), true),
                SecurityMode.UPDATE,
                settings.prefixes(),
                surroundings.target().state(),
                refresh);
    }

    /** Reads units for a crawl in another process. */
    ScanResult read(Refresh refresh) {
        return recipes.proven()
                .crawler()
                .units()
                .read(crawlRequest(refresh), surroundings.engine().context(), surroundings.log()::warn);
    }

    private Recipe addModel(Recipe recipe, Store store) {
        if (surroundings.role().writes()) {
            recipe.addModel(store, surroundings.log());
        }
        return recipe;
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
        if (failure instanceof CancellationException) {
            return;
        }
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
        Duration longer = backOff.isZero() ? FIRST_BACK_OFF : backOff.multipliedBy(2);
        backOff = Collections.min(List.of(longer, surroundings.longestBackOff()));
        resumeAt = System.nanoTime() + backOff.toNanos();
    }
}
