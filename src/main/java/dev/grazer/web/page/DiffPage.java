package dev.grazer.web.page;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.grazer.entity.Entity;
import dev.grazer.store.StopSignal;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.LoggedCrawl;
import dev.grazer.sync.PendingRuns;
import dev.grazer.sync.history.ChangeDescriber;
import dev.grazer.sync.history.EntityChange;
import dev.grazer.web.http.HttpFault;
import dev.grazer.web.login.UserRole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterators;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The changes of a crawl, of its undoing, or of a pending run.
 *
 * @param undo for an admin, the address of the page that would undo the crawl; else empty
 * @param button the form that writes these changes; null if they are written
 */
record DiffPage(
        String title,
        String summary,
        List<ChangeView> changes,
        Pager pager,
        String undo,
        @Nullable Button button) implements View {
    private static final int CHANGES_ON_A_PAGE = 50;

    record Button(String label, String target, String field, String value, String consequence) {}

    /** Keeps one page of changes that come in batches, and counts all. */
    private static final class Window implements Consumer<List<EntityChange>> {
        private final long page;
        private final List<ChangeView> kept = new ArrayList<>();
        private final Map<EntityChange.Action, Long> counts = new EnumMap<>(EntityChange.Action.class);
        private long total;

        Window(long page) {
            this.page = page;
        }

        @Override
        public void accept(List<EntityChange> batch) {
            StopSignal.check();
            long first = Pager.part(page, CHANGES_ON_A_PAGE).offset();
            for (EntityChange change : batch) {
                if (total >= first && kept.size() < CHANGES_ON_A_PAGE) {
                    kept.add(ChangeView.of(change));
                }
                counts.merge(change.action(), 1L, Long::sum);
                total++;
            }
        }

        DiffPage toPage(String title, String address, Button button) {
            String summary = Arrays.stream(EntityChange.Action.values())
                    .map(action -> Formats.number(counts.getOrDefault(action, 0L)) + " to " + action)
                    .collect(joining(", "));
            return new DiffPage(
                    title, summary, kept, Pager.of(address + "&page=", page, CHANGES_ON_A_PAGE, total), "", button);
        }
    }

    static void showCrawl(PageRequest visit) {
        long id = visit.parameters().number("id");
        visit.show(visit.store()
                .read(store -> visit.folder().historyOf(store).read(ledger -> {
                    LoggedCrawl crawl =
                            ledger.log().find(id).orElseThrow(() -> new HttpFault(404, "The log has no such crawl."));
                    Set<Long> model =
                            store.definitions().stream().map(Entity::id).collect(toSet());
                    long[] ids = StreamSupport.longStream(
                                    Spliterators.spliteratorUnknownSize(
                                            ledger.log().entitiesOf(id), 0),
                                    false)
                            .filter(entity -> !model.contains(entity))
                            .toArray();
                    Pager pager = Pager.of(
                            PageAddresses.crawl(id) + "&page=",
                            visit.parameters().number("page"),
                            CHANGES_ON_A_PAGE,
                            ids.length);
                    List<Long> shown = Arrays.stream(ids)
                            .skip(pager.part().offset())
                            .limit(CHANGES_ON_A_PAGE)
                            .boxed()
                            .toList();
                    return new DiffPage(
                            ChangesPage.titleOf(crawl),
                            "%s UTC, by %s: %s inserted, %s updated, %s deleted"
                                    .formatted(
                                            Formats.time(crawl.time()),
                                            crawl.user(),
                                            Formats.number(crawl.inserted()),
                                            Formats.number(crawl.updated()),
                                            Formats.number(crawl.deleted())),
                            new ChangeDescriber(store, ledger)
                                    .describe(ledger.log().changes(id, shown)).stream()
                                            .map(ChangeView::of)
                                            .toList(),
                            pager,
                            visit.has(UserRole.ADMIN) ? PageAddresses.UNDO + "?id=" + id : "",
                            null);
                })));
    }

    static void showUndo(PageRequest visit) {
        long id = visit.parameters().number("id");
        Window window = new Window(visit.parameters().number("page"));
        try (Store store = visit.folder().openToRead()) {
            visit.folder().historyOf(store).planUndo(id, window);
        }
        visit.show(
                window.toPage(
                        "Undo crawl " + id + "?",
                        PageAddresses.UNDO + "?id=" + id,
                        new Button(
                                "Undo the crawl",
                                PageAddresses.UNDO,
                                "id",
                                Long.toString(id),
                                "The next crawl reads these files again, so correct them first. A running service waits until you press Crawl now on the status page.")));
    }

    static void showPending(PageRequest visit) {
        UUID run = PendingRuns.parseId(visit.parameters().text("run"));
        PendingRuns runs = visit.folder().runsWith(run);
        Window window = new Window(visit.parameters().number("page"));
        try (Store store = visit.folder().openToRead()) {
            runs.forEachChange(run, store, visit.folder().state(), window);
        }
        visit.show(
                window.toPage(
                        "Pending changes",
                        PageAddresses.PENDING + "?run=" + run,
                        new Button(
                                "Authorise",
                                PageAddresses.PENDING,
                                "run",
                                run.toString(),
                                "This writes all of them, except those whose file or record has changed since they were planned.")));
    }

    @Override
    public String template() {
        return "diff";
    }

    boolean hasChanges() {
        return !changes.isEmpty();
    }
}
