package dev.grazer.cli;

import dev.grazer.scan.Engine;
import dev.grazer.scan.ScanRequest;
import dev.grazer.store.Store;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.CrawlRequest;
import dev.grazer.sync.CrawlSource;
import dev.grazer.sync.Crawler;
import dev.grazer.sync.FailedUnit;
import dev.grazer.sync.Prefixes;
import dev.grazer.sync.Refresh;
import dev.grazer.sync.SecurityMode;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "crawl",
        description = "Brings the records that a cfood makes of a folder into the store. It inserts new ones and"
                + " updates changed ones, and never deletes.",
        customSynopsis = {"grazer crawl [OPTIONS] FOLDER", "   or: grazer crawl [OPTIONS] CFOOD DIR..."},
        footer = {
            "",
            "Examples:",
            "  grazer crawl examples/lab",
            "  grazer crawl cfood.yml /srv/runs -i identifiables.yml --model model.yml -n"
        })
final class CrawlCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "FOLDER|CFOOD",
            description = "A folder with cfood.yml, data/, identifiables.yml and model.yml; or a cfood.")
    String first;

    @Parameters(index = "1..*", paramLabel = "DIR", description = "The folders to crawl with the cfood.")
    List<String> folders = new ArrayList<>();

    @Option(
            names = {"-i", "--load-identifiables"},
            paramLabel = "FILE",
            description = "What identifies the records of each type.")
    @Nullable
    String identifiables;

    @Option(names = "--model", paramLabel = "FILE", description = "A data model to add to the stored one.")
    @Nullable
    String model;

    @Option(
            names = {"-s", "--security-mode"},
            paramLabel = "MODE",
            description = "What may be written: nothing (retrieve), new records (insert) or all (update, the default).")
    SecurityMode mode = SecurityMode.UPDATE;

    @Option(
            names = {"-n", "--dry-run"},
            description = "Run every check and show the plan, but write nothing.")
    boolean dryRun;

    @Option(names = "--keep-going", description = "Leave out the folders and files that fail, and write the others.")
    boolean keepGoing;

    @Option(
            names = "--full",
            description = "Read the folders and files that have not changed since the last crawl, too.")
    boolean full;

    @Option(names = "--remove-prefix", paramLabel = "P", description = "Cut this from the start of each File's path.")
    String removePrefix = "";

    @Option(names = "--add-prefix", paramLabel = "P", description = "Then put this in front of each File's path.")
    String addPrefix = "";

    @Mixin
    ScanOptions scan;

    @Mixin
    TraceOptions trace;

    @Mixin
    StoreOptions target;

    @Mixin
    FormatOption format;

    CrawlCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        CrawlSource source = source();
        ScanRequest scanned = scan.request(source.folders(), keepGoing);
        CrawlReport report = trace.during(terminal, source.cfood(), traces -> crawl(source, scanned.tracedBy(traces)));

        for (FailedUnit failure : report.failures()) {
            terminal.error(failure.message() + " (skipped " + failure.unit().path() + ")");
        }
        CrawlSummary summary = new CrawlSummary(report, dryRun);
        if (format.isJson()) {
            summary.printJson(terminal.out());
        } else {
            summary.printText(terminal.out());
        }
        return report.failures().isEmpty() ? 0 : Main.FAULT;
    }

    private CrawlReport crawl(CrawlSource source, ScanRequest scanned) {
        CrawlRequest request = new CrawlRequest(
                scanned,
                dryRun ? SecurityMode.RETRIEVE : mode,
                new Prefixes(removePrefix, addPrefix),
                target.state(terminal),
                full || trace.isGiven() ? Refresh.FULL : Refresh.CHANGED);
        Crawler crawler = new Crawler(source, terminal.workingDirectory(), terminal);
        boolean writes = request.mode() != SecurityMode.RETRIEVE;
        try (Store store = writes ? target.openToWrite(terminal) : target.openToRehearse(terminal);
                Engine engine = Engine.start();
                ScanProgress progress = new ScanProgress(terminal)) {
            return crawler.crawl(request, store, engine::context, progress);
        }
    }

    private CrawlSource source() {
        UserFile file = terminal.file(first);
        if (folders.isEmpty() && Files.isRegularFile(file.path())) {
            throw new ParameterException(command.commandLine(), "name the folder to crawl after the cfood " + first);
        }
        CrawlSource given = folders.isEmpty()
                ? CrawlSource.inFolder(file)
                : new CrawlSource(
                        file, null, null, folders.stream().map(terminal::file).toList());
        return new CrawlSource(
                given.cfood(),
                identifiables == null ? given.identifiables() : terminal.file(identifiables),
                model == null ? given.model() : terminal.file(model),
                given.folders());
    }
}
