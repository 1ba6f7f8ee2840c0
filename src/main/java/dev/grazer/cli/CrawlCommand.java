package dev.grazer.cli;

import dev.grazer.scan.handover.HandedRecords;
import dev.grazer.scan.routes.Engine;
import dev.grazer.scan.trace.ScanTrace;
import dev.grazer.store.Store;
import dev.grazer.sync.CrawlObserver;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.CrawlRequest;
import dev.grazer.sync.CrawlSource;
import dev.grazer.sync.Crawler;
import dev.grazer.sync.FailedUnit;
import dev.grazer.sync.SecurityMode;
import dev.grazer.sync.SourceOptions;
import dev.grazer.sync.SourceRoutes;
import dev.grazer.sync.intake.Prefixes;
import dev.grazer.sync.skip.Refresh;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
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
                + " updates changed ones. It deletes only with --mirror.",
        customSynopsis = {
            "grazer crawl [OPTIONS] FOLDER",
            "   or: grazer crawl [OPTIONS] CFOOD DIR...",
            "   or: grazer crawl [OPTIONS] --records FILE"
        },
        footer = {
            "",
            "Examples:",
            "  grazer crawl examples/lab",
            "  grazer crawl cfood.yml /srv/runs -i identifiables.yml --model model.yml -n"
        })
sealed class CrawlCommand implements Callable<Integer> permits OldCrawlCommand {
    private static final int WITHDRAWN = 255;

    /** A server-side run replaces it by one that also writes the logs. */
    private Terminal terminal;

    private @Nullable HandedRecords handed;

    @Spec
    CommandSpec command;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "FOLDER|CFOOD",
            description = "A folder with cfood.yml, data/, identifiables.yml and model.yml; or a cfood.")
    @Nullable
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
            description = "What may be written: nothing (retrieve), new records (insert) or all (update)."
                    + " The default is update, but retrieve on a server.")
    @Nullable
    SecurityMode mode;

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

    @Option(
            names = {"-p", "--prefix"},
            paramLabel = "P",
            hidden = true)
    @Nullable
    String withdrawnPrefix;

    @Option(
            names = {"-c", "--add-cwd-to-path"},
            description = "Look for plug-ins and Python functions in the working directory too.")
    boolean searchesWorkingDirectory;

    @Mixin
    RecordsOption records;

    @Mixin
    FollowOptions follow;

    @Mixin
    FileTransferOptions files;

    @Mixin
    GuardOptions guards;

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
        if (withdrawnPrefix != null) {
            terminal.error("--prefix has been withdrawn; use --remove-prefix");
            return WITHDRAWN;
        }
        Optional<Path> shared = SharedLogs.folder(terminal);
        if (shared.isEmpty()) {
            return run();
        }
        try (SharedLogs logs = new SharedLogs(shared.get(), terminal, !format.isJson())) {
            terminal = logs.terminal();
            return logs.during(this::run);
        }
    }

    /** Whether a dry run leaves its plan in the working directory. */
    boolean writesDryFile() {
        return false;
    }

    private int run() throws IOException {
        CrawlSource source = source();
        SourceOptions options =
                follow.options(handed == null ? source.cfood() : null, terminal).with(files.given());
        try (Engine engine = Engine.start();
                CrawlListings listings = new CrawlListings(follow, dryRun, format, terminal)) {
            Function<CrawlObserver, CrawlReport> crawl = observer -> trace.during(
                    terminal,
                    source.cfood(),
                    traces -> crawl(
                            source, request(source, options, traces), engine, observer.thenFinishing(listings::take)));
            if (dryRun) {
                DryFile plan = new DryFile();
                CrawlReport report = crawl.apply(writesDryFile() ? plan : CrawlObserver.NONE);
                if (writesDryFile()) {
                    plan.write(terminal);
                }
                return print(new CrawlSummary(report, true, null, options.mirror(), listings));
            }
            CrawlRun run = new CrawlRun(
                    terminal, target.state(terminal), source.folders().get(0).shown());
            CrawlReport report = run.around(() -> crawl.apply(run), () -> target.openToWrite(terminal));
            int code = print(new CrawlSummary(report, false, run.savedAs(), options.mirror(), listings));
            run.announce(report, engine);
            return code;
        }
    }

    private CrawlRequest request(CrawlSource source, SourceOptions options, List<ScanTrace> traces) {
        return new CrawlRequest(
                scan.request(source.folders(), keepGoing).tracedBy(traces),
                mode(),
                new Prefixes(removePrefix, addPrefix),
                target.state(terminal),
                full || trace.isGiven() ? Refresh.FULL : Refresh.CHANGED,
                guards.guards(),
                options);
    }

    private CrawlReport crawl(CrawlSource source, CrawlRequest request, Engine engine, CrawlObserver observer) {
        Crawler crawler = new Crawler(source, handed, terminal.workingDirectory(), terminal);
        boolean writes = request.mode() != SecurityMode.RETRIEVE;
        try (Store store = writes ? target.openToWrite(terminal) : target.openToRehearse(terminal);
                ScanProgress progress = new ScanProgress(terminal)) {
            return crawler.crawl(request, store, SourceRoutes.of(engine, request.source()), progress, observer);
        }
    }

    private int print(CrawlSummary summary) throws IOException {
        for (FailedUnit failure : summary.report().failures()) {
            terminal.error(failure.message() + " (skipped " + failure.unit().path() + ")");
        }
        if (format.isJson()) {
            summary.printJson(terminal.out());
        } else {
            summary.printText(terminal.out());
        }
        return summary.report().failures().isEmpty() ? 0 : Main.FAULT;
    }

    private SecurityMode mode() {
        if (dryRun) {
            return SecurityMode.RETRIEVE;
        }
        return mode != null ? mode : target.traits(terminal).isShared() ? SecurityMode.RETRIEVE : SecurityMode.UPDATE;
    }

    private CrawlSource source() {
        CrawlSource given = records.isGiven() ? sourceOfRecords() : sourceOfFiles();
        return new CrawlSource(
                given.cfood(),
                identifiables == null ? given.identifiables() : terminal.file(identifiables),
                model == null ? given.model() : terminal.file(model),
                given.folders());
    }

    private CrawlSource sourceOfRecords() {
        if (first != null
                || trace.isGiven()
                || !scan.request(List.of(), false).restriction().isEmpty()) {
            throw new ParameterException(
                    command.commandLine(),
                    "--records scans nothing, so it takes no cfood, no folder, and no option that restricts or traces a scan");
        }
        handed = records.read(terminal);
        return CrawlSource.of(handed);
    }

    private CrawlSource sourceOfFiles() {
        if (first == null) {
            throw new ParameterException(
                    command.commandLine(), "name a FOLDER, or a CFOOD and a DIR, or --records FILE");
        }
        UserFile file = terminal.file(first);
        if (folders.isEmpty() && Files.isRegularFile(file.path())) {
            throw new ParameterException(command.commandLine(), "name the folder to crawl after the cfood " + first);
        }
        return folders.isEmpty()
                ? CrawlSource.inFolder(file)
                : new CrawlSource(
                        file, null, null, folders.stream().map(terminal::file).toList());
    }
}
