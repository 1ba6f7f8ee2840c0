package dev.grazer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.store.Store;
import dev.grazer.sync.PendingRuns;
import dev.grazer.sync.history.StoreHistory;
import dev.grazer.text.Messages;
import dev.grazer.text.json.JsonWriter;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Shows the changes of a crawl in the log, or of a pending run.",
        footer = {"", "Example:", "  grazer show 12"})
final class ShowCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "ID", description = "A crawl's number in the log, or a run id.")
    String id;

    @Mixin
    StoreOptions target;

    @Mixin
    FormatOption format;

    ShowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        try (SpooledList changes = new SpooledList(format, terminal)) {
            String heading = id.matches("[0-9]{1,18}") ? readCrawl(changes) : readPendingRun(changes);
            if (format.isJson()) {
                try (JsonGenerator json = JsonWriter.open(terminal.out())) {
                    json.writeStartObject();
                    changes.printTo(terminal.out(), json, "changes");
                    json.writeEndObject();
                }
                terminal.out().println();
            } else {
                changes.printTo(terminal.out());
                terminal.out().println(heading);
            }
        }
        return 0;
    }

    private String readCrawl(SpooledList changes) {
        try (Store store = target.openToRead(terminal)) {
            return LogCommand.describe(
                    new StoreHistory(store, target.state(terminal)).forEachChange(Long.parseLong(id), changes::addAll));
        }
    }

    private String readPendingRun(SpooledList changes) {
        UUID run = PendingRuns.parseId(id);
        PendingRuns pending = PendingRuns.of(terminal.environment());
        target.aimAt(pending.target(run));
        pending.checkTarget(run, target.state(terminal));
        // The run may be the first one of a store that does not exist yet.
        try (Store store = target.openToRehearse(terminal)) {
            pending.forEachChange(run, store, target.state(terminal), changes::addAll);
        }
        return Messages.count(changes.size(), "change") + " pending; \"grazer authorize " + run + "\" writes them.";
    }
}
