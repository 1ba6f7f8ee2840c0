package dev.grazer.sync;

import static java.util.Objects.requireNonNull;

import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.spill.LongColumn;
import dev.grazer.spill.LongMap;
import dev.grazer.store.RefusedEntitiesException;
import dev.grazer.store.ledger.LoggedWrites;
import dev.grazer.store.ledger.StaleTable;
import dev.grazer.store.ledger.UnitRow;
import dev.grazer.sync.claims.ClaimKeeper;
import dev.grazer.sync.claims.EarlierClaims;
import dev.grazer.sync.claims.StaleReview;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.identify.SyncContext;
import dev.grazer.sync.intake.RecordCollector;
import dev.grazer.sync.intake.RecordTyping;
import dev.grazer.sync.intake.UnknownNames;
import dev.grazer.sync.mirror.Mirror;
import dev.grazer.sync.mirror.Renames;
import dev.grazer.sync.pending.PendingChange;
import dev.grazer.sync.plan.BatchWriter;
import dev.grazer.sync.plan.Outcome;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.plan.Planner;
import dev.grazer.sync.plan.WriteBatch;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.skip.ScanPass;
import dev.grazer.sync.skip.UnitSelection;
import dev.grazer.sync.skip.UnmatchedFiles;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.GrazerException;
import dev.grazer.text.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The steps that bring one scan into the store, in their order: collect, identify, write, finish. */
final class Synchronisation {
    /** So many entities travel in one exchange. */
    static final int PIECE = 100;

    private static final int MOST_ROUNDS_OF_RENAMES = 12;

    private final CrawlContext context;
    private final CrawlRequest request;
    private final CrawlObserver observer;
    private final UnitFailures failures;
    private final ScanPass pass;
    private final RecordCollector collector;
    private final LongColumn toReview;
    private final LoggedWrites writes;
    private final RefusedUnits refused;
    private boolean wasRefused;
    private Set<Long> missed = Set.of();
    private @Nullable Planned planned;
    private long written;

    private record Planned(
            Plan plan,
            SortedMap<String, Tally> byType,
            ClaimKeeper claims,
            Removals removals,
            BatchWriter writer,
            long writes) {}

    /** Takes the entities whose stale entries others' writes may have outdated. */
    Synchronisation(
            CrawlContext context,
            CrawlRequest request,
            UnitSelection selection,
            LongColumn toReview,
            CrawlObserver observer,
            LoggedWrites writes,
            RefusedUnits refused) {
        this.context = context;
        this.request = request;
        this.observer = observer;
        this.toReview = toReview;
        this.failures = new UnitFailures(request.scan().keepGoing());
        this.pass = new ScanPass(context, selection, failures, request.scan().restriction());
        this.collector = new RecordCollector(
                new RecordTyping(
                        context.model(),
                        context.identifiables(),
                        request.prefixes(),
                        context.store().conventions(),
                        context.monitor()),
                new UnknownNames(context.model()),
                failures,
                new TypedRecords(context.model(), context.scratch()));
        this.writes = writes;
        this.refused = refused;
    }

    ScanPass pass() {
        return pass;
    }

    /** Takes a batch as the scan gave it, and as the user's routes left it. */
    void collect(List<ScannedRecord> scanned, List<ScannedRecord> kept) {
        if (!scanned.equals(kept)) {
            Set<RecordKey> dropped =
                    scanned.stream().map(ScannedRecord::key).collect(Collectors.toCollection(HashSet::new));
            if (!kept.stream().map(ScannedRecord::key).allMatch(dropped::remove)) {
                throw new GrazerException(
                        "a route from grazer:records has added a record; it may only change or drop them");
            }
            dropped.forEach(collector::drop);
        }
        collector.add(kept);
    }

    /** Runs every check on all that was collected. Returns what is to be written: nothing if units were {@link #missed}. */
    Iterator<SourceRoutes.Identified> identify() {
        TypedRecords records = collector.finish();
        refused.failIn(failures);
        EarlierClaims earlier =
                new EarlierClaims(context, pass, !request.refresh().full());
        Planner planner = new Planner(
                new SyncContext(
                        context.store(), context.model(), earlier, failures, context.absolute(), context.monitor()),
                request.mode().permission(),
                request.guards());
        Plan plan = planner.plan(records);
        missed = earlier.missedBy(plan);
        for (int round = 0;
                missed.isEmpty()
                        && mirrors()
                        && round < MOST_ROUNDS_OF_RENAMES
                        && new Renames(context, pass, earlier, plan.resolution()).find();
                round++) {
            plan = planner.plan(records);
            missed = earlier.missedBy(plan);
        }
        return missed.isEmpty() ? accept(plan, earlier) : Collections.emptyIterator();
    }

    /** The ids of the skipped units that must be read too, in another pass. */
    Set<Long> missed() {
        return missed;
    }

    void write(WriteBatch batch) {
        if (!batch.entities().isEmpty() && !wasRefused) {
            try {
                planned().claims().written(batch, planned().writer().write(batch));
            } catch (RefusedEntitiesException refusal) {
                if (!failures.keepGoing()) {
                    throw refusal;
                }
                wasRefused = true;
                refused.endPass(batch, refusal, planned().plan());
                return;
            }
            refused.noteWritten(batch);
            writes.settle();
            written += batch.entities().size();
            context.monitor().step("Writing", written, planned().writes());
            observer.written(batch.count(WriteBatch.Step.INSERT), batch.count(WriteBatch.Step.UPDATE));
        }
    }

    /** Whether the store has refused a batch. Nothing was written after it, and another pass must follow. */
    boolean wasRefused() {
        return wasRefused;
    }

    /** Removes what is stale, and saves the units. */
    CrawlReport finish() {
        Plan plan = planned().plan();
        Removals removals = planned().removals();
        SortedMap<String, Tally> byType = planned().byType();
        List<UnitRow> skipped = pass.skipped();
        countSkipped(skipped, plan.resolution(), byType);
        refused.countEarlierPasses(plan, byType);
        if (context.store().traits().holdsFileContents()) {
            ServerFiles files = new ServerFiles(context, request.fileTransfer(), plan);
            files.warnOfMissingContents();
            if (request.mode() == SecurityMode.UPDATE) {
                files.uploadChanged(writes, byType);
            }
        }
        removals.write(writes);
        removals.count(byType);
        planned().claims().afterWriting();
        pass.close(plan, byType.isEmpty());
        return report(byType, skipped, removals);
    }

    private CrawlReport report(SortedMap<String, Tally> byType, List<UnitRow> skipped, Removals removals) {
        List<FailedUnit> failed = new ArrayList<>();
        List<Unit> postponed = new ArrayList<>();
        failures.all().forEach((unit, message) -> {
            if (pass.isPostponed(unit)) {
                postponed.add(unit);
            } else {
                failed.add(new FailedUnit(unit, message));
            }
        });
        skipped.stream()
                .filter(UnitRow::hasFailed)
                .forEach(row -> failed.add(
                        new FailedUnit(new Unit(context.folders().shown(row.path()), row.node()), row.failure())));
        StaleTable.Counts stale =
                context.ledger().stale().count(context.source().id());
        return new CrawlReport(
                byType,
                failed,
                postponed,
                skipped.size(),
                removals.deleted(),
                removals.unwrittenDeletes(),
                new CrawlReport.Stale(stale.records(), stale.values()),
                UnmatchedFiles.forEach(context.ledger(), context.source().id(), context.folders(), path -> {}),
                writes.id() == 0 ? OptionalLong.empty() : OptionalLong.of(writes.id()));
    }

    /** What the mode or the brake has not let it write. */
    HeldChanges heldBack(List<PendingChange> modelAdditions) {
        return new HeldChanges(
                context,
                pass,
                planned().plan(),
                planned().claims(),
                planned().removals().unwritten(),
                modelAdditions,
                request.fileTransfer());
    }

    boolean hasFailures() {
        return !failures.all().isEmpty();
    }

    private boolean mirrors() {
        return request.source().mirror() && !pass.hasLostFolder();
    }

    private Iterator<SourceRoutes.Identified> accept(Plan plan, EarlierClaims earlier) {
        SortedMap<String, Tally> byType = Tally.byType(plan);
        Tally total = byType.values().stream().reduce(Tally.ZERO, Tally::plus);
        List<String> newIdentities = total.inserted() + total.unwrittenInserts() > 0
                ? context.setup().identityChangesSince(context.source().setup())
                : List.of();
        long orphansBefore = newIdentities.isEmpty() ? 0 : countOrphans();
        ClaimKeeper claims = new ClaimKeeper(context, pass, earlier, plan);
        claims.beforeWriting(toReview::add);
        StaleReview.run(context, toReview, ids -> plan.applyTo(context.store().retrieve(ids), Outcome::isWritten));
        if (!newIdentities.isEmpty()) {
            warnOfNewIdentities(newIdentities, countOrphans() - orphansBefore);
        }
        planned = new Planned(
                plan,
                byType,
                claims,
                new Removals(context, request, plan, mirrors() ? new Mirror(context, plan) : null),
                new BatchWriter(context.store(), writes, plan, context.absolute()),
                total.inserted() + total.updated());
        return planned.writes() > 0 || planned.removals().writes() ? pieces(plan) : Collections.emptyIterator();
    }

    private long countOrphans() {
        return context.ledger().stale().count(context.source().id()).records();
    }

    private void warnOfNewIdentities(List<String> causes, long orphaned) {
        if (orphaned > 0) {
            context.monitor()
                    .warn(String.join(", and ", causes) + ", so records may have new identities: "
                            + Messages.count(orphaned, "stored record") + " of this source became stale");
        }
    }

    /** Each step ends with an empty piece, which has the aggregator write what it still holds. */
    private static Iterator<SourceRoutes.Identified> pieces(Plan plan) {
        CompletableFuture<Void> written = new CompletableFuture<>();
        Iterator<WriteBatch.Step> steps = List.of(WriteBatch.Step.values()).iterator();
        return new Iterator<>() {
            private WriteBatch.Step step = WriteBatch.Step.ADD_PARENTS;
            private @Nullable Iterator<WriteBatch> batches;

            @Override
            public boolean hasNext() {
                return batches != null || steps.hasNext();
            }

            @Override
            public SourceRoutes.Identified next() {
                if (batches == null) {
                    step = steps.next();
                    batches = plan.batches(step, PIECE);
                }
                if (batches.hasNext()) {
                    return new SourceRoutes.Identified(batches.next(), false, written);
                }
                batches = null;
                return new SourceRoutes.Identified(new WriteBatch(step, List.of()), true, written);
            }
        };
    }

    /** The entities that only skipped units give count as unchanged. */
    private void countSkipped(List<UnitRow> skipped, Resolution resolution, SortedMap<String, Tally> byType) {
        if (skipped.isEmpty()) {
            return;
        }
        Set<Long> units = skipped.stream()
                .filter(row -> !row.hasFailed())
                .map(UnitRow::id)
                .collect(Collectors.toSet());
        LongMap seen = new LongMap(context.scratch());
        Map<String, Long> counts = new HashMap<>();
        context.ledger().claims().forEachMention(context.source().id(), claim -> {
            if (units.contains(claim.unit())
                    && resolution.withStoredId(claim.entity()) == null
                    && seen.put(claim.entity(), 1) == 0) {
                counts.merge(claim.kind(), 1L, Long::sum);
            }
        });
        counts.forEach((kind, count) -> byType.merge(kind, new Tally(0, 0, count, 0, 0), Tally::plus));
    }

    private Planned planned() {
        return requireNonNull(planned);
    }
}
