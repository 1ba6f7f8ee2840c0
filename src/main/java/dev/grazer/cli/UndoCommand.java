package dev.grazer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.store.Store;
import dev.grazer.sync.history.StoreHistory;
import dev.grazer.sync.history.UndoReport;
import dev.grazer.text.json.JsonWriter;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "undo",
        description =
                "Takes a crawl back, as a new entry of the log. If an entity has changed since, it writes nothing.",
        footer = {"", "Examples:", "  grazer undo 12 -n", "  grazer undo 12"})
final class UndoCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "ID", description = "The crawl's number in the log.")
    long crawl;

    @Option(
            names = {"-n", "--dry-run"},
            description = "Run every check and show the changes, but write nothing.")
    boolean dryRun;

    @Mixin
    StoreOptions target;

    @Mixin
    FormatOption format;

    UndoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        try (SpooledList changes = new SpooledList(format, terminal)) {
            UndoReport report;
            try (Store store = dryRun ? target.openToRead(terminal) : target.openToChange(terminal)) {
                StoreHistory history = new StoreHistory(store, target.state(terminal));
                report = dryRun ? history.planUndo(crawl, changes::addAll) : history.undo(crawl);
            }
            if (format.isJson()) {
                printJson(report, changes);
            } else {
                changes.printTo(terminal.out());
                String counts = report.inserted() + " brought back, " + report.updated() + " updated, "
                        + report.deleted() + " deleted";
                terminal.out()
                        .println(
                                dryRun
                                        ? "Dry run: the undo would leave " + counts + "."
                                        : "Crawl " + crawl + " is undone: " + counts + ".");
            }
        }
        if (!dryRun) {
            terminal.tell(
                    "The next crawl reads those files again. A running service waits until its source is resumed.");
        }
        return 0;
    }

    private void printJson(UndoReport report, SpooledList changes) throws IOException {
        try (JsonGenerator json = JsonWriter.open(terminal.out())) {
            json.writeStartObject();
            json.writeNumberField("inserted", report.inserted());
            json.writeNumberField("updated", report.updated());
            json.writeNumberField("deleted", report.deleted());
            json.writeBooleanField("dry_run", dryRun);
            if (report.crawl().isPresent()) {
                json.writeNumberField("crawl", report.crawl().getAsLong());
            }
            if (dryRun) {
                changes.printTo(terminal.out(), json, "changes");
            }
            json.writeEndObject();
        }
        terminal.out().println();
    }
}
