package dev.grazer.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.store.FileTransfer;
import dev.grazer.store.linkahead.ServerSettings;
import dev.grazer.sync.copy.StoreCopy;
import dev.grazer.sync.copy.StoreCopy.Report;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.json.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
        name = "copy",
        description = {
            "Copy an embedded store to a LinkAhead server, with its data model and its ledger.",
            "Give both --store and --url. If the copy is cut off, run it again."
        },
        footer = {"", "Example:", "  grazer copy --store .grazer --url https://linkahead.example.org --upload-files"})
final class CopyCommand implements Callable<Integer> {
    private static final int SHOWN_REFUSALS = 20;

    private final Terminal terminal;

    @Mixin
    StoreOptions stores;

    @Mixin
    FileTransferOptions files;

    @Option(
            names = "--remove-prefix",
            paramLabel = "TEXT",
            description = "The prefix that the crawls have removed, to find the files.")
    String removePrefix = "";

    @Option(
            names = "--add-prefix",
            paramLabel = "TEXT",
            description = "The prefix that the crawls have added, to find the files.")
    String addPrefix = "";

    @Option(
            names = {"-n", "--dry-run"},
            description = "Count what would be copied, check it against the server's known limits, and write nothing.")
    boolean dryRun;

    @Option(
            names = "--allow-duplicates",
            description = "Copy even if the server has records with the same identifying values.")
    boolean allowsDuplicates;

    @Mixin
    FormatOption format;

    CopyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        FileTransfer transfer =
                requireNonNullElse(files.given(), FileTransfer.NONE).from(List.of(), removePrefix, addPrefix);
        UserFile store = stores.takeFolder(terminal);
        ServerSettings server = stores.server(terminal)
                .orElseThrow(() -> new ParameterException(stores.command.commandLine(), "name the server with --url"));
        Report report = StoreCopy.run(
                new StoreCopy.Request(
                        store, server, stores.state(terminal).folder(), transfer, allowsDuplicates, dryRun),
                terminal);
        report.refused().entrySet().stream()
                .limit(SHOWN_REFUSALS)
                .forEach(it -> terminal.warn("#" + it.getKey() + " of the store cannot be copied: " + it.getValue()));
        if (format.isJson()) {
            printJson(report);
        } else {
            terminal.out()
                    .println((dryRun ? "Would write " : "Wrote ") + Messages.count(report.definitions(), "definition")
                            + "; "
                            + report.inserted() + " inserted, " + report.updated() + " updated, "
                            + report.copiedBefore()
                            + " copied before, " + report.refused().size() + " refused");
        }
        if (!report.refused().isEmpty() && !dryRun) {
            terminal.tell(
                    "The copy is not complete. Mend what was refused, and run the command again before you crawl into the server.");
        }
        return report.refused().isEmpty() ? 0 : 1;
    }

    private void printJson(Report report) throws IOException {
        try (JsonGenerator json = JsonWriter.open(terminal.out())) {
            json.writeStartObject();
            json.writeNumberField("definitions", report.definitions());
            json.writeNumberField("inserted", report.inserted());
            json.writeNumberField("updated", report.updated());
            json.writeNumberField("copied_before", report.copiedBefore());
            json.writeArrayFieldStart("refused");
            for (Map.Entry<Long, String> refusal : report.refused().entrySet()) {
                json.writeStartObject();
                json.writeNumberField("id", refusal.getKey());
                json.writeStringField("reason", refusal.getValue());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        terminal.out().println();
    }
}
