package dev.grazer.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.model.DataModel;
import dev.grazer.model.ModelAdditions;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.spill.Scratch;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.LoggedWrites;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.sync.identify.EarlierCrawls;
import dev.grazer.sync.identify.SyncContext;
import dev.grazer.sync.intake.Prefixes;
import dev.grazer.sync.intake.RecordCollector;
import dev.grazer.sync.intake.RecordTyping;
import dev.grazer.sync.intake.UnknownNames;
import dev.grazer.sync.plan.BatchWriter;
import dev.grazer.sync.plan.Guards;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.plan.Planner;
import dev.grazer.sync.plan.WriteBatch;
import dev.grazer.sync.typed.AbsolutePaths;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Identifiables;
import dev.grazer.sync.typed.IdentifiablesFile;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A store in memory with a small data model, and the steps of a crawl without a scan and without Camel. */
final class Lab implements AutoCloseable {
    private static final String MODEL = """
            code: {datatype: TEXT}
            note: {datatype: TEXT}
            count: {datatype: INTEGER}
            mass: {datatype: DOUBLE, unit: g}
            time: {datatype: DATETIME}
            tags: {datatype: LIST<TEXT>}
            link: {datatype: REFERENCE}
            scan: {datatype: FILE}
            Site:
            Coast: {parent: Site}
            Sample:
            Well:
            Plate:
            Device:
            Lens: {parent: Device}
            Heater: {parent: Device, obligatory_properties: {mass: }}
            """;

    /** Each call to the store, as the name of the method and the size of its batch. */
    final List<Call> calls = new ArrayList<>();

    final List<String> warnings = new ArrayList<>();
    final Store store;
    private final Path folder;
    private final Store unwatched;
    private IdentifiablesFile identifiables;
    private SecurityMode mode = SecurityMode.UPDATE;
    private Prefixes prefixes = new Prefixes("", "");
    private boolean keepGoing;

    record Call(String method, int results, List<?> batch) {}

    Lab(Path folder) {
        this.folder = folder;
        unwatched = SqliteStore.openToRehearse(UserFile.of(folder.resolve("none")), Warnings.IGNORE);
        ModelAdditions.apply(
                DataModel.read(write("model.yml", MODEL), unwatched, Warnings.IGNORE), unwatched, Warnings.IGNORE);
        store = (Store) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Store.class}, (proxy, method, arguments) -> {
                    try {
                        Object result = method.invoke(unwatched, arguments);
                        List<?> batch = arguments != null && arguments[arguments.length - 1] instanceof List<?> list
                                ? List.copyOf(list)
                                : List.of();
                        if (!Set.of("traits", "user", "mayHaveRecords").contains(method.getName())) {
                            calls.add(new Call(
                                    method.getName(), result instanceof List<?> list ? list.size() : 0, batch));
                        }
                        return result;
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
        identifying(
                "{Site: [name], Sample: [code], Plate: [name], Device: [code], Well: [count, is_referenced_by: [Plate]]}");
    }

    Lab identifying(String yaml) {
        identifiables = IdentifiablesFile.read(write("identifiables.yml", yaml), warnings::add);
        return this;
    }

    Lab in(SecurityMode value) {
        mode = value;
        return this;
    }

    Lab with(Prefixes value) {
        prefixes = value;
        return this;
    }

    Lab keepingGoing() {
        keepGoing = true;
        return this;
    }

    Identifiables rules() {
        return new Identifiables(identifiables, new DefinitionCache(store.definitions()));
    }

    CrawlReport report(List<Draft> records) {
        return report(Draft.scan(records), Map.of());
    }

    /** Takes the units that fail in the scan, after their records have come. */
    CrawlReport report(List<ScannedRecord> records, Map<Unit, InputException> scanFaults) {
        DefinitionCache model = new DefinitionCache(store.definitions());
        UnitFailures failures = new UnitFailures(keepGoing);
        AbsolutePaths absolute = new AbsolutePaths(Path.of("/lab"));
        try (Scratch scratch = new Scratch();
                Ledger ledger = Ledger.inMemory(unwatched, new StateFolder(UserFile.of(folder), ""))) {
            RecordCollector collector = new RecordCollector(
                    new RecordTyping(
                            model,
                            new Identifiables(identifiables, model),
                            prefixes,
                            store.conventions(),
                            warnings::add),
                    new UnknownNames(model),
                    failures,
                    new TypedRecords(model, scratch));
            calls.clear();
            collector.add(records);
            scanFaults.forEach(failures::fail);
            SyncContext context = new SyncContext(store, model, EarlierCrawls.NONE, failures, absolute, warnings::add);
            Plan plan = new Planner(context, mode.permission(), Guards.NONE).plan(collector.finish());
            BatchWriter writer = new BatchWriter(store, new LoggedWrites(store, ledger, 0, 0, scratch), plan, absolute);
            for (WriteBatch.Step step : WriteBatch.Step.values()) {
                plan.batches(step, Batches.WRITE).forEachRemaining(writer::write);
            }
            List<FailedUnit> failed = failures.all().entrySet().stream()
                    .map(failure -> new FailedUnit(failure.getKey(), failure.getValue()))
                    .toList();
            return new CrawlReport(Tally.byType(plan), failed, List.of(), 0);
        }
    }

    /** Inserted, updated and unchanged, as in "2/0/1". */
    String crawl(List<Draft> records) {
        Tally total = report(records).total();
        return total.inserted() + "/" + total.updated() + "/" + total.unchanged();
    }

    String crawl(Draft... records) {
        return crawl(List.of(records));
    }

    /** The message of a crawl that must fail before it writes. */
    String fault(Draft... records) {
        InputException fault = catchThrowableOfType(InputException.class, () -> crawl(records));
        assertThat(fault).isNotNull();
        assertThat(calls).extracting(Call::method).doesNotContain("insert", "update");
        return fault.getMessage();
    }

    List<Entity> entities() {
        List<Entity> entities = new ArrayList<>();
        unwatched.forEachRecord(entities::add);
        return entities;
    }

    long idOf(String name) {
        return unwatched.findByName(List.of(name)).get(0).id();
    }

    /** The stored records in a form without ids, sorted: {@code Sample{Site=Site:north, code=a, mass=2.0 g}}. */
    List<String> records() {
        return entities().stream().map(entity -> show(entity, 2)).sorted().toList();
    }

    @Override
    public void close() {
        unwatched.close();
    }

    private String show(Entity entity, int depth) {
        String parents = entity.parents().stream().map(Parent::name).sorted().collect(Collectors.joining("+"));
        String head = Stream.of(parents, entity.path(), entity.name(), entity.description())
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining(":"));
        if (depth == 0 || entity.properties().isEmpty()) {
            return head;
        }
        return entity.properties().stream()
                .map(property -> property.name() + "=" + show(property, property.value(), depth)
                        + (property.unit() == null ? "" : " " + property.unit()))
                .sorted()
                .collect(Collectors.joining(", ", head + "{", "}"));
    }

    private String show(Property property, Value value, int depth) {
        if (value instanceof ListValue list) {
            return list.items().stream()
                    .map(item -> show(property, item, depth))
                    .toList()
                    .toString();
        }
        return property.datatype().isReference() && value instanceof IntegerValue id
                ? show(unwatched.retrieve(List.of(id.longValue())).get(0), depth - 1)
                : value.text();
    }

    private UserFile write(String name, String content) {
        try {
            return new UserFile(Files.writeString(folder.resolve(name), content), name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
