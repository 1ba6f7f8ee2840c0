package dev.grazer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.store.Store;
import dev.grazer.sync.AuthorizationReport;
import dev.grazer.sync.PendingRuns;
import dev.grazer.sync.StateFolder;
import dev.grazer.text.InputException;
import dev.grazer.text.json.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        aimAt(pending.target(run));
        AuthorizationReport report;
        try (Store store = target.openToWrite(terminal)) {
            report = pending.authorize(run, store);
        }
        report.skipped().forEach(terminal::warn);
        if (format.isJson()) {
            printJson(report);
        } else {
            terminal.out()
                    .println(report.inserted() + " inserted, " + report.updated() + " updated, "
                            + report.skipped().size() + " skipped");
        }
        return 0;
    }

    private void aimAt(StateFolder planned) throws IOException {
        if (!target.isGiven()) {
            target.folder = planned.folder().shown();
        }
        StateFolder given = target.state(terminal);
        boolean isSame = given.target().equals(planned.target())
                && (!planned.target().isEmpty() || realPath(given).equals(realPath(planned)));
        if (!isSame) {
            throw new InputException(
                    "the changes of this run were planned for " + describe(planned) + ", not for " + describe(given));
        }
    }

    private static Path realPath(StateFolder store) throws IOException {
        Path path = store.folder().path();
        return Files.exists(path) ? path.toRealPath() : path.normalize();
    }

    private static String describe(StateFolder store) {
        return store.target().isEmpty() ? "the store in " + store.folder().shown() : "the server " + store.target();
    }

    private void printJson(AuthorizationReport report) throws IOException {
        try (JsonGenerator json = JsonWriter.open(terminal.out())) {
            json.writeStartObject();
            json.writeNumberField("inserted", report.inserted());
            json.writeNumberField("updated", report.updated());
            json.writeNumberField("skipped", report.skipped().size());
            json.writeEndObject();
        }
        terminal.out().println();
    }
}
