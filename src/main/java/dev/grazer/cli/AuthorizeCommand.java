package dev.grazer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.store.Store;
import dev.grazer.sync.AuthorizationReport;
import dev.grazer.sync.PendingRuns;
import dev.grazer.text.json.JsonWriter;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "authorize",
        description = "Writes the changes that a crawl left pending, to the store that they were planned for."
                + " It skips those that no longer fit.",
        footer = {"", "Example:", "  grazer authorize 0b9f6c1e-52d7-4a3b-9c41-7e8d2f5a6b10"})
final class AuthorizeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "RUN_ID", description = "The id that the crawl printed. It can be used once.")
    String runId;

    @Mixin
    StoreOptions target;

    @Mixin
    FormatOption format;

    AuthorizeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        UUID run = PendingRuns.parseId(runId);
        PendingRuns pending = PendingRuns.of(terminal.environment());
        target.aimAt(pending.target(run));
        pending.checkTarget(run, target.state(terminal));
        AuthorizationReport report;
        try (Store store = target.openToWrite(terminal)) {
            report = pending.authorize(run, store, target.state(terminal));
        }
        report.skipped().forEach(terminal::warn);
        if (format.isJson()) {
            printJson(report);
        } else {
            terminal.out()
                    .println(report.inserted() + " inserted, " + report.updated() + " updated, "
                            + (report.deleted() == 0 ? "" : report.deleted() + " deleted, ")
                            + report.skipped().size() + " skipped");
        }
        return 0;
    }

    private void printJson(AuthorizationReport report) throws IOException {
        try (JsonGenerator json = JsonWriter.open(terminal.out())) {
            json.writeStartObject();
            json.writeNumberField("inserted", report.inserted());
            json.writeNumberField("updated", report.updated());
            if (report.deleted() > 0) {
                json.writeNumberField("deleted", report.deleted());
            }
            json.writeNumberField("skipped", report.skipped().size());
            json.writeEndObject();
        }
        terminal.out().println();
    }
}
