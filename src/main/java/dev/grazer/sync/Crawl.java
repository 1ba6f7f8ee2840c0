package dev.grazer.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.entity.Entity;
import dev.grazer.scan.BackReferences;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScanMonitor;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.ScanSummary;
import dev.grazer.scan.handover.EntityRecords;
import dev.grazer.scan.handover.HandedRecords;
import dev.grazer.scan.routes.CfoodRoutes;
import dev.grazer.scan.routes.Engine;
import dev.grazer.scan.routes.Scanner;
import dev.grazer.scan.trace.DebugTreeBuilder;
import dev.grazer.scan.trace.ScanTrace;
import dev.grazer.scan.tree.ConverterTree;
import dev.grazer.store.FileTransfer;
import dev.grazer.store.Store;
import dev.grazer.sync.history.EntityChange;
import dev.grazer.sync.intake.Prefixes;
import dev.grazer.sync.mirror.DeleteLimit;
import dev.grazer.sync.plan.Guards;
import dev.grazer.sync.skip.Refresh;
import dev.grazer.sync.validate.RecordValidator;
import dev.grazer.text.GrazerException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Scans and crawls from a program. Each setter returns this object. A fault in the input or in the store is a {@link
 * GrazerException} whose message is written for the user.
 *
 * <pre>{@code
 * Crawl.Result result = Crawl.ofFolder(Path.of("examples/lab")).into(CrawlTarget.embedded(Path.of("store")));
 * }</pre>
 *
 * An object can be run any number of times, by one thread at a time. Each run reads the cfood again.
 */
public final class Crawl {
    private CrawlSource source;
    private @Nullable HandedRecords handed;
    private SecurityMode mode = SecurityMode.UPDATE;
    private Guards guards = new Guards(List.of(), List.of(), true);
    private Prefixes prefixes = new Prefixes("", "");
    private List<String> restriction = List.of();
    private List<ScanTrace> traces = List.of();
    private boolean keepGoing;
    private Refresh refresh = Refresh.CHANGED;
    private @Nullable String name;
    private @Nullable Boolean mirror;
    private @Nullable DeleteLimit maxDeletes;
    private @Nullable Consumer<EntityChange> diff;
    private @Nullable Consumer<String> unmatched;
    private @Nullable FileTransfer files;
    private PendingRuns pending = PendingRuns.of(System.getenv());

    /**
     * What a crawl came to.
     *
     * @param pending the id for {@link #authorize}, if changes were left pending
     * @param warnings each once, in the order in which they arose
     */
    public record Result(CrawlReport report, Optional<UUID> pending, List<String> warnings) {}

    /**
     * What a scan came to.
     *
     * @param records the Records and Files as the cfood made them, neither typed nor merged; a reference is the entity
     *     that it leads to
     */
    public record Scan(List<Entity> records, List<String> warnings) {}

    private Crawl(CrawlSource source) {
        this.source = source;
    }

    /** A crawl of one folder with a cfood. */
    public static Crawl of(Path cfood, Path folder) {
        return new Crawl(new CrawlSource(UserFile.of(cfood), null, null, List.of(UserFile.of(folder))));
    }

    /** A crawl of a folder with cfood.yml and data/, and perhaps identifiables.yml and model.yml. */
    public static Crawl ofFolder(Path folder) {
        return new Crawl(CrawlSource.inFolder(UserFile.of(folder)));
    }

    /**
     * A crawl of a program's own Records and Files, and of the entities that they refer to, as they are now.
     *
     * @param source the name by which the store knows them again, as for {@link #source}
     */
    public static Crawl ofRecords(String source, Collection<Entity> records) {
        UserFile standIn = new UserFile(Path.of("/records", URLEncoder.encode(source, UTF_8)), source);
        HandedRecords handed = EntityRecords.of(records, standIn);
        Crawl crawl = new Crawl(CrawlSource.of(handed)).source(source);
        crawl.handed = handed;
        return crawl;
    }

    /** Names the file that says what identifies the records of each type. */
    public Crawl identifiables(Path file) {
        source = new CrawlSource(source.cfood(), UserFile.of(file), source.model(), source.folders());
        return this;
    }

    /** Names a data model to add to the stored one. */
    public Crawl model(Path file) {
        source = new CrawlSource(source.cfood(), source.identifiables(), UserFile.of(file), source.folders());
        return this;
    }

    /** Says what may be written. The default is {@link SecurityMode#UPDATE}, on a server too. */
    public Crawl mode(SecurityMode value) {
        mode = value;
        return this;
    }

    /** Says whether it is a fault to write an entity whose name another one has. By default it is. */
    public Crawl uniqueNames(boolean value) {
        guards = new Guards(guards.noInsert(), guards.noUpdate(), value);
        return this;
    }

    /** Makes it a fault to insert an entity that has one of these types as a direct parent. */
    public Crawl noInsert(String... types) {
        guards = new Guards(with(guards.noInsert(), types), guards.noUpdate(), guards.uniqueNames());
        return this;
    }

    /** Makes it a fault to change an entity that has one of these types as a direct parent. */
    public Crawl noUpdate(String... types) {
        guards = new Guards(guards.noInsert(), with(guards.noUpdate(), types), guards.uniqueNames());
        return this;
    }

    /** Cuts {@code remove} from the start of each File's path, and then puts {@code add} in front. */
    public Crawl prefixes(String remove, String add) {
        prefixes = new Prefixes(remove, add);
        return this;
    }

    /** Has a server link to the new files. It sees the data folder at this path. */
    public Crawl registerFiles(String folderOnServer) {
        files = FileTransfer.of(false, folderOnServer);
        return this;
    }

    /** Uploads the new and the changed files to a server. */
    public Crawl uploadFiles() {
        files = FileTransfer.of(true, null);
        return this;
    }

    /** Scans only along this path of names, which starts with the folder's own, and all below its end. */
    public Crawl restrict(String... names) {
        restriction = List.of(names);
        return this;
    }

    /** Has a crawl leave out the units that fail and write the others. The report lists the failures. */
    public Crawl keepGoing() {
        keepGoing = true;
        return this;
    }

    /** Has a crawl read the units that have not changed since the last one, too. */
    public Crawl full() {
        refresh = Refresh.FULL;
        return this;
    }

    /** Names the source, so that it keeps its claims when its folder moves. */
    public Crawl source(String value) {
        name = value;
        return this;
    }

    /** Has a crawl remove what the files no longer give. */
    public Crawl mirror() {
        return mirror(true);
    }

    /** The same, or the opposite, whatever the file grazer.properties beside the cfood says. */
    public Crawl mirror(boolean value) {
        mirror = value;
        return this;
    }

    /** Sets how much a mirror may delete unasked: a number such as {@code "500"}, or a share such as {@code "25%"}. */
    public Crawl maxDeletes(String value) {
        maxDeletes = DeleteLimit.parse(value);
        return this;
    }

    /** Has a crawl hand over each change: first those that it wrote, then those that are pending or only planned. */
    public Crawl diff(Consumer<EntityChange> action) {
        diff = action;
        return this;
    }

    /** Has a crawl hand over each file and folder that no node matched. */
    public Crawl unmatched(Consumer<String> action) {
        unmatched = action;
        return this;
    }

    /** Keeps pending changes elsewhere than where {@code grazer authorize} looks for them in this environment. */
    public Crawl pendingIn(PendingRuns runs) {
        pending = runs;
        return this;
    }

    /** Has a scan or crawl fill in a debug tree, which holds up to a fault too. A crawl then reads every unit. */
    public Crawl debugTree(DebugTreeBuilder builder) {
        traces = List.of(builder);
        return full();
    }

    /** Makes the records, all in memory, and uses no store. The first fault ends it. */
    public Scan scan() {
        Notes notes = new Notes();
        ScannedEntities entities = new ScannedEntities();
        scanInto(entities, notes);
        return new Scan(entities.linked(), notes.all());
    }

    /** Checks the records against the {@link #model}, without a store, and gives a line for each mistake. */
    public List<String> validate() {
        UserFile model = source.model();
        if (model == null) {
            throw new GrazerException("there is no data model to check the records against");
        }
        RecordValidator validator = RecordValidator.of(model, Warnings.IGNORE);
        scanInto(validator, new Notes());
        return validator.mistakes();
    }

    private void scanInto(ScanListener listener, Notes notes) {
        if (handed != null) {
            handed.replay(listener);
            return;
        }
        ConverterTree tree = ConverterTree.load(source.cfood(), workingDirectory(), notes);
        try (Engine engine = Engine.start();
                CfoodRoutes routes = new CfoodRoutes(engine.context(), "scan")) {
            ScanSummary summary = new Scanner(routes, tree, BackReferences.NONE)
                    .scan(new ScanRequest(source.folders(), restriction, false).tracedBy(traces), listener, notes);
            if (summary.records() == 0) {
                notes.warn(summary.explainNoRecords());
            }
        }
    }

    /** Crawls: writes what the mode allows, and saves the other changes as pending. */
    public Result into(CrawlTarget target) {
        Notes notes = new Notes();
        PendingSaver saver = new PendingSaver(pending, target.state(), notes);
        CrawlReport report = run(target, mode, saver, notes);
        return new Result(report, saver.savedAs(), notes.all());
    }

    /** Runs every check and counts the planned changes as unwritten. It writes nothing and saves nothing. */
    public Result dryRun(CrawlTarget target) {
        Notes notes = new Notes();
        return new Result(run(target, SecurityMode.RETRIEVE, CrawlObserver.NONE, notes), Optional.empty(), notes.all());
    }

    /** Writes the changes that a run left pending, without a scan. They must have been planned for this target. */
    public AuthorizationReport authorize(UUID run, CrawlTarget target) {
        pending.checkTarget(run, target.state());
        try (Store store = target.open(true, Warnings.IGNORE)) {
            return pending.authorize(run, store, target.state());
        }
    }

    private CrawlReport run(CrawlTarget target, SecurityMode allowed, CrawlObserver observer, Notes notes) {
        ScanRequest scan =
                new ScanRequest(source.folders(), handed == null ? restriction : List.of(), keepGoing).tracedBy(traces);
        SourceOptions options = SourceOptions.beside(source.cfood(), notes)
                .with(name, mirror, maxDeletes)
                .with(files);
        CrawlRequest request = new CrawlRequest(scan, allowed, prefixes, target.state(), refresh, guards, options);
        boolean writes = allowed != SecurityMode.RETRIEVE;
        Crawler crawler = new Crawler(source, handed, workingDirectory(), notes);
        try (Store store = target.open(writes, notes);
                Engine engine = Engine.start()) {
            return crawler.crawl(
                    request, store, SourceRoutes.of(engine, options), notes, observer.thenFinishing(this::tellDetails));
        }
    }

    private void tellDetails(CrawlReport report, CrawlDetails details) {
        Stream.ofNullable(diff).forEach(details::forEachChange);
        Stream.ofNullable(unmatched).forEach(details::forEachUnmatched);
    }

    private static Path workingDirectory() {
        return Path.of("").toAbsolutePath();
    }

    private static List<String> with(List<String> types, String... more) {
        return Stream.concat(types.stream(), Stream.of(more)).toList();
    }

    private static final class Notes implements ScanMonitor {
        private final Set<String> warnings = new LinkedHashSet<>();

        @Override
        public synchronized void warn(String message) {
            warnings.add(message);
        }

        synchronized List<String> all() {
            return List.copyOf(warnings);
        }
    }
}
