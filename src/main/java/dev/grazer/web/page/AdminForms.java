package dev.grazer.web.page;

import dev.grazer.store.Store;
import dev.grazer.sync.AuthorizationReport;
import dev.grazer.sync.PendingRuns;
import dev.grazer.sync.history.UndoReport;
import java.util.List;
import java.util.UUID;

/** Authorises a pending run, and undoes a crawl. The log names the admin. */
final class AdminForms {
    private static final int MOST_REASONS = 100;

    private AdminForms() {}

    private record Done(String title, String summary, List<String> reasons) implements View {
        @Override
        public String template() {
            return "done";
        }
    }

    static void authorize(PageRequest visit) {
        UUID run = PendingRuns.parseId(visit.form().text("run"));
        PendingRuns runs = visit.folder().runsWith(run);
        AuthorizationReport report;
        try (Store store = visit.folder().openAs(visit.requireLogin().name())) {
            report = runs.authorize(run, store);
        }
        visit.show(new Done(
                "Authorised",
                "%s inserted, %s updated, %s deleted, %s skipped."
                        .formatted(
                                Formats.number(report.inserted()), Formats.number(report.updated()),
                                Formats.number(report.deleted()),
                                        Formats.number(report.skipped().size())),
                report.skipped().stream()
                        .limit(MOST_REASONS)
                        .map(Formats::sentence)
                        .toList()));
    }

    static void undo(PageRequest visit) {
        long crawl = visit.form().number("id");
        UndoReport report;
        try (Store store = visit.folder().openAs(visit.requireLogin().name())) {
            report = visit.folder().historyOf(store).undo(crawl);
        }
        visit.show(new Done(
                "Crawl " + crawl + " is undone",
                "%s brought back, %s updated, %s deleted."
                        .formatted(
                                Formats.number(report.inserted()),
                                Formats.number(report.updated()),
                                Formats.number(report.deleted())),
                List.of()));
    }
}
