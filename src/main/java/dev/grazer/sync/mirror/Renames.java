package dev.grazer.sync.mirror;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.scan.Unit;
import dev.grazer.spill.ByteReader;
import dev.grazer.spill.ByteRows;
import dev.grazer.spill.ByteWriter;
import dev.grazer.spill.IntColumn;
import dev.grazer.spill.LongColumn;
import dev.grazer.spill.LongMap;
import dev.grazer.store.ledger.StaleEntry;
import dev.grazer.store.ledger.StaleTable;
import dev.grazer.store.ledger.Statement;
import dev.grazer.sync.claims.EarlierClaims;
import dev.grazer.sync.claims.FileMarks;
import dev.grazer.sync.claims.Statements;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.plan.Merging;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.skip.ScanPass;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.text.Digest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pairs stale entities with the new ones that they have become, so that they keep their ids. Two are paired only if
 * they are each other's only partner.
 */
public final class Renames {
    private static final long SEVERAL = -1;

    private final CrawlContext context;
    private final ScanPass pass;
    private final EarlierClaims earlier;
    private final Resolution resolution;
    private final TypedRecords records;

    /** For each mark, the stale entity that has it. */
    private final LongMap stale;

    /** For each stale entity, one more than its row among the entries. */
    private final LongMap entryRows;

    private final ByteRows entries;
    private @Nullable Unit markedUnit;
    private @Nullable FileMarks marks;

    public Renames(CrawlContext context, ScanPass pass, EarlierClaims earlier, Resolution resolution) {
        this.context = context;
        this.pass = pass;
        this.earlier = earlier;
        this.resolution = resolution;
        this.records = resolution.records();
        this.stale = new LongMap(context.scratch());
        this.entryRows = new LongMap(context.scratch());
        this.entries = new ByteRows(context.scratch());
    }

    /** Tells the earlier claims of the pairs, and returns whether there are any. The plan must then be made again. */
    public boolean find() {
        IntColumn fresh = new IntColumn(context.scratch());
        resolution.forEach(entity -> {
            if (entity.isNew()
                    && (entity.kind().role() != Role.FILE
                            || !context.store().traits().holdsFileContents())) {
                fresh.add(entity.number());
            }
        });
        if (fresh.size() > 0) {
            findStale();
        }
        return entries.size() > 0
                && (pairByMoves(fresh)
                        || pair(fresh, entity -> new long[] {valueMarkOf(entity)}, (entity, file) -> true));
    }

    private void findStale() {
        StaleTable table = context.ledger().stale();
        long source = context.source().id();
        earlier.forEachAbandoned(
                resolution,
                entry -> note(table.find(entry.entity(), source)
                        .map(older -> new StaleEntry(
                                entry.entity(), source, older.plus(entry).place(), entry.said()))
                        .orElse(entry)));
        LongColumn older = new LongColumn(context.scratch());
        table.forEachOpen(source, older::add);
        older.inBatches(
                Batches.WRITE,
                ids -> table.on(ids).stream()
                        .filter(entry -> entry.source() == source
                                && entry.isOrphan()
                                && resolution.withStoredId(entry.entity()) == null)
                        .forEach(this::note));
    }

    private void note(StaleEntry entry) {
        if (context.ledger().claims().isAdopted(entry.entity())) {
            return;
        }
        Statement all = context.ledger()
                .stale()
                .find(entry.entity(), entry.source())
                .map(older -> older.plus(entry))
                .orElse(entry)
                .said();
        entryRows.put(
                entry.entity(),
                entries.add(all.writeTo(new ByteWriter().text(entry.place().file()))) + 1L);
        for (long mark : new long[] {entry.place().inodeMark(), entry.place().lookMark(), valueMarkOf(entry.said())}) {
            if (mark != 0) {
                stale.put(mark, stale.get(mark) == 0 ? entry.entity() : SEVERAL);
            }
        }
    }

    private boolean pairByMoves(IntColumn fresh) {
        LongMap counts = new LongMap(context.scratch());
        resolution.forEach(entity -> EarlierClaims.forEachUnit(
                entity, records, (unit, rows) -> counts.put(placeOf(rows[0]), counts.get(placeOf(rows[0])) + 1)));
        BiPredicate<Merged, String> hasMoved = (entity, file) ->
                !file.equals(context.folders().key(entity.first().origin().file()));
        for (ToLongFunction<StaleEntry.Place> mark :
                List.<ToLongFunction<StaleEntry.Place>>of(StaleEntry.Place::inodeMark, StaleEntry.Place::lookMark)) {
            if (pair(
                    fresh,
                    entity -> Arrays.stream(entity.rows())
                            .filter(row -> counts.get(placeOf(row)) == 1)
                            .mapToLong(row -> mark.applyAsLong(marksOf(entity, row)))
                            .toArray(),
                    hasMoved)) {
                return true;
            }
        }
        return false;
    }

    private boolean pair(IntColumn fresh, Function<Merged, long[]> marksOf, BiPredicate<Merged, String> fitsOldFile) {
        LongColumn partners = new LongColumn(context.scratch());
        LongMap suitors = new LongMap(context.scratch());
        fresh.forEach(number -> {
            long[] found = Arrays.stream(marksOf.apply(resolution.entity(number)))
                    .filter(mark -> mark != 0)
                    .map(stale::get)
                    .filter(id -> id != 0)
                    .distinct()
                    .toArray();
            Arrays.stream(found).forEach(id -> suitors.put(id, suitors.get(id) + 1));
            partners.add(found.length == 1 ? found[0] : SEVERAL);
        });
        boolean hasPaired = false;
        Map<Long, Merged> pairs = new HashMap<>();
        for (int i = 0; i < fresh.size(); i++) {
            if (partners.get(i) != SEVERAL && suitors.get(partners.get(i)) == 1) {
                pairs.put(partners.get(i), resolution.entity(fresh.get(i)));
            }
            if (!pairs.isEmpty() && (pairs.size() == Batches.READ || i == fresh.size() - 1)) {
                for (Entity stored : context.store().retrieve(pairs.keySet())) {
                    hasPaired |= confirm(stored, requireNonNull(pairs.get(stored.id())), fitsOldFile);
                }
                pairs.clear();
            }
        }
        return hasPaired;
    }

    /** What a person has made of the identity must not be overwritten. */
    private boolean confirm(Entity stored, Merged entity, BiPredicate<Merged, String> fitsOldFile) {
        long id = requireNonNull(stored.id());
        ByteReader entry = new ByteReader(entries.get((int) entryRows.get(id) - 1));
        String file = entry.text();
        Statement said = Statement.read(entry);
        List<Long> identifying = identifyingOf(entity.kind());
        return stored.role() == entity.kind().role()
                && fitsOldFile.test(entity, file)
                && Statements.of(stored, context.model()).items().stream()
                        .filter(item -> Statements.identifies(item.topic(), identifying)
                                && !said.about(item.topic()).isEmpty())
                        .allMatch(item -> Statements.gave(said.about(item.topic()), item, stored))
                && earlier.rename(entity.firstRow(), id);
    }

    private long placeOf(int row) {
        return new Digest()
                .add(records.unit(row).path())
                .add(records.kind(row).digest())
                .add(records.originDigest(row))
                .value();
    }

    private StaleEntry.Place marksOf(Merged entity, int row) {
        if (marks == null || !records.unit(row).equals(markedUnit)) {
            markedUnit = records.unit(row);
            marks = new FileMarks(pass.filesOf(markedUnit), context.folders());
        }
        Origin origin = records.get(row).origin();
        return marks.placeOf(
                context.folders().key(origin.file()),
                origin.node(),
                entity.kind().label());
    }

    private long valueMarkOf(Merged entity) {
        return valueMarkOf(Statements.of(
                new Merging(resolution).merge(entity), entity.kind().parents()));
    }

    /** A digest of the parents and of the values that do not identify; 0 if all of these values are null. */
    private long valueMarkOf(Statement said) {
        List<Definition> parents = said.items().stream()
                .filter(item -> item.topic().aspect() == Statement.Aspect.PARENT)
                .map(item -> context.model().withId(item.topic().id()))
                .filter(Objects::nonNull)
                .toList();
        boolean isFile = said.items().stream().anyMatch(item -> item.topic().aspect() == Statement.Aspect.PATH);
        Kind kind = context.model().kind(isFile ? Role.FILE : Role.RECORD, parents);
        List<Long> identifying = identifyingOf(kind);
        long values = said.items().stream()
                .filter(item -> item.digest() != 0
                        && item.topic().aspect() != Statement.Aspect.UNIT
                        && !Statements.identifies(item.topic(), identifying))
                .mapToLong(item -> new Digest()
                        .add(item.topic().aspect().name())
                        .add(item.topic().id())
                        .add(item.digest())
                        .value())
                .sum();
        return values == 0 ? 0 : new Digest().add(kind.digest()).add(values).value();
    }

    private List<Long> identifyingOf(Kind kind) {
        IdentityRule rule =
                kind.role() == Role.FILE ? null : context.identifiables().findRuleFor(kind);
        return rule == null ? List.of() : rule.propertyIds();
    }
}
