package dev.grazer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.store.Store;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.sync.CrawlSource;
import dev.grazer.sync.check.CfoodCheck;
import dev.grazer.sync.check.Finding;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import dev.grazer.text.json.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Lists every mistake in a cfood that shows without data. It writes nothing.",
        footer = {
            "",
            "Examples:",
            "  grazer check examples/lab",
            "  grazer check cfood.yml -i identifiables.yml --model model.yml"
        })
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FOLDER|CFOOD",
            description = "A cfood; or a folder with cfood.yml, identifiables.yml and model.yml.")
    String first;

    @Option(
            names = {"-i", "--load-identifiables"},
            paramLabel = "FILE",
            description = "Check that these identify every record.")
    @Nullable
    String identifiables;

    @Option(names = "--model", paramLabel = "FILE", description = "Check that this has every type and property.")
    @Nullable
    String model;

    @Mixin
    StoreOptions target;

    @Mixin
    FormatOption format;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        CrawlSource source = source();
        List<Finding> findings;
        try (Store store = store(source)) {
            findings = CfoodCheck.run(source, terminal.workingDirectory(), store);
        }
        long mistakes = findings.stream().filter(Finding::isMistake).count();
        if (format.isJson()) {
            printJson(findings, mistakes);
        } else {
            printText(findings, mistakes, source);
        }
        return mistakes == 0 ? 0 : Main.FAULT;
    }

    private CrawlSource source() {
        UserFile file = terminal.file(first);
        CrawlSource given = Files.isDirectory(file.path())
                ? CrawlSource.setupIn(file)
                : new CrawlSource(file, null, null, List.of());
        return new CrawlSource(
                given.cfood(),
                identifiables == null ? given.identifiables() : terminal.file(identifiables),
                model == null ? given.model() : terminal.file(model),
                given.folders());
    }

    /** What a store has counts only if it is named. Else the model goes into one that does not exist. */
    private @Nullable Store store(CrawlSource source) {
        if (target.isGiven()) {
            return target.openToRehearse(terminal);
        }
        return source.model() == null
                ? null
                : SqliteStore.openToRehearse(terminal.file(UUID.randomUUID().toString()), terminal);
    }

    private void printText(List<Finding> findings, long mistakes, CrawlSource source) {
        for (Finding finding : findings) {
            String place = finding.where() == null ? "" : finding.where() + ": ";
            terminal.out().println(Messages.oneLine(place + severity(finding) + ": " + finding.message()));
        }
        long warnings = findings.size() - mistakes;
        terminal.out()
                .println(Messages.oneLine(source.cfood().shown()) + ": "
                        + (mistakes == 0 ? "no mistakes" : Messages.count(mistakes, "mistake"))
                        + (warnings == 0 ? "" : ", " + Messages.count(warnings, "warning"))
                        + (source.model() == null && !target.isGiven()
                                ? "; give --model to check types and properties too"
                                : ""));
    }

    private void printJson(List<Finding> findings, long mistakes) throws IOException {
        try (JsonGenerator json = JsonWriter.open(terminal.out())) {
            json.writeStartObject();
            json.writeNumberField("mistakes", mistakes);
            json.writeNumberField("warnings", findings.size() - mistakes);
            json.writeArrayFieldStart("findings");
            for (Finding finding : findings) {
                json.writeStartObject();
                json.writeStringField("severity", severity(finding));
                SourceLocation where = finding.where();
                if (where != null) {
                    json.writeStringField("file", where.file());
                    json.writeNumberField("line", where.line());
                    json.writeNumberField("column", where.column());
                }
                json.writeStringField("message", finding.message());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        terminal.out().println();
    }

    private static String severity(Finding finding) {
        return finding.isMistake() ? "error" : "warning";
    }
}
