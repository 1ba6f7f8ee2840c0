package dev.grazer.web.page;

import dev.grazer.entity.Entity;
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.SourceRow;
import dev.grazer.sync.skip.SourceFolders;
import dev.grazer.sync.skip.UnmatchedFiles;
import dev.grazer.text.Names;
import dev.grazer.web.http.HttpFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stale records of a source, or the files that its cfood has passed over. */
record SourceListPage(String title, String source, String explanation, List<Entry> entries, Pager pager)
        implements View {
    private static final int ENTRIES_ON_A_PAGE = 100;

    record Entry(PageLink link, String type, @Nullable StaleMark mark) {}

    static void showStale(PageRequest visit) {
        visit.show(visit.store()
                .read(store -> visit.folder().historyOf(store).read(ledger -> {
                    SourceRow source = sourceOf(visit, ledger);
                    List<Long> ids = new ArrayList<>();
                    ledger.stale().forEach(entry -> {
                        if (entry.source() == source.id() && StaleMark.counts(entry)) {
                            ids.add(entry.entity());
                        }
                    });
                    Pager pager = pager(visit, PageAddresses.STALE, source, ids.size());
                    List<Entity> shown = store.retrieve(pager.cut(ids));
                    EntityLinks links = EntityLinks.to(store, shown);
                    Map<Long, StaleMark> marks = visit.folder().marks(store, shown);
                    return new SourceListPage(
                            "Stale records",
                            source.shown(),
                            "The files no longer give these records, or some of their values. A crawl with --mirror removes what it safely can.",
                            shown.stream()
                                    .map(entity -> new Entry(
                                            links.of(entity), EntityLabels.typeOf(entity), marks.get(entity.id())))
                                    .toList(),
                            pager);
                })));
    }

    static void showUnmatched(PageRequest visit) {
        visit.show(visit.store()
                .read(store -> visit.folder().historyOf(store).read(ledger -> {
                    SourceRow source = sourceOf(visit, ledger);
                    List<String> paths = new ArrayList<>();
                    UnmatchedFiles.forEach(ledger, source.id(), SourceFolders.of(source), paths::add);
                    paths.sort(Names.BY_CODE_POINT);
                    Pager pager = pager(visit, PageAddresses.UNMATCHED, source, paths.size());
                    return new SourceListPage(
                            "Unmatched files",
                            source.shown(),
                            "No node of the cfood matched these files and folders in the last crawl, so they made no record.",
                            pager.cut(paths).stream()
                                    .map(path -> new Entry(PageLink.plain(path), "", null))
                                    .toList(),
                            pager);
                })));
    }

    @Override
    public String template() {
        return "source-list";
    }

    boolean hasEntries() {
        return !entries.isEmpty();
    }

    private static SourceRow sourceOf(PageRequest visit, Ledger ledger) {
        return ledger.sources()
                .find(visit.parameters().number("source"))
                .orElseThrow(() -> new HttpFault(404, "There is no such source."));
    }

    private static Pager pager(PageRequest visit, String path, SourceRow source, int total) {
        return Pager.of(
                path + "?source=" + source.id() + "&page=",
                visit.parameters().number("page"),
                ENTRIES_ON_A_PAGE,
                total);
    }
}
