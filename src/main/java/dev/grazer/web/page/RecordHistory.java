package dev.grazer.web.page;

import dev.grazer.store.Store;
import dev.grazer.sync.history.StoreHistory;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The changes of one Record or File, the newest first. */
record RecordHistory(List<Step> events, Pager pager) {
    private static final int EVENTS_ON_A_PAGE = 10;

    /** The crawl is null for a change by hand. */
    record Step(String time, String author, @Nullable PageLink crawl, ChangeView change) {}

    /** Empty if the store does not tell, or has none. */
    static Optional<RecordHistory> of(long id, long page, Store store, ServedFolder folder) {
        List<StoreHistory.Event> all = folder.exists() ? folder.historyOf(store).of(id) : List.of();
        Pager pager = Pager.of(PageAddresses.record(id) + "&history=", page, EVENTS_ON_A_PAGE, all.size());
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(new RecordHistory(
                        pager.cut(all).stream().map(RecordHistory::step).toList(), pager));
    }

    private static Step step(StoreHistory.Event event) {
        long crawl = event.crawl().orElse(0);
        return new Step(
                Formats.time(event.time()),
                event.user(),
                crawl == 0 ? null : new PageLink("crawl " + crawl, PageAddresses.crawl(crawl)),
                ChangeView.of(event.change()));
    }
}
