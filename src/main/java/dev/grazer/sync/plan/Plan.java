package dev.grazer.sync.plan;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.scan.Unit;
import dev.grazer.spill.Graph;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.typed.AbsolutePaths;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecords;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a crawl writes and in which order, and what it leaves pending. Every check has passed by now. */
public final class Plan {
    private final Resolution resolution;
    private final PlanReview.Findings findings;
    private final Permission permission;
    private final AbsolutePaths absolute;
    private final BitSet heldInserts;

    Plan(Resolution resolution, PlanReview.Findings findings, Permission permission, AbsolutePaths absolute) {
        this.absolute = absolute;
        this.resolution = resolution;
        this.findings = findings;
        this.permission = permission;
        this.heldInserts = permission.inserts() && !permission.updates() ? insertsThatNeedUpdates() : new BitSet();
    }

    public Resolution resolution() {
        return resolution;
    }

    /** The entities that one step writes, in batches of about this size. */
    public Iterator<WriteBatch> batches(WriteBatch.Step step, int size) {
        if (step == WriteBatch.Step.INSERT) {
            return inserts(Outcome.INSERTED, size);
        }
        BitSet numbers = step == WriteBatch.Step.UPDATE ? findings.changed() : findings.gainNeededType();
        return batchesOf(step, permission.updates() ? numbers : new BitSet(), size);
    }

    /** The inserts that {@link #batches} leaves out, in an order in which they can follow those. */
    public Iterator<WriteBatch> heldInserts() {
        return inserts(Outcome.PENDING_INSERT, Batches.WRITE);
    }

    public Iterator<WriteBatch> heldUpdates() {
        return batchesOf(
                WriteBatch.Step.UPDATE, permission.updates() ? new BitSet() : findings.changed(), Batches.WRITE);
    }

    /** For each combination of parents, how many entities have each outcome. */
    public Map<Kind, Map<Outcome, Long>> tallies() {
        Map<Kind, Map<Outcome, Long>> byKind = new HashMap<>();
        resolution.forEach(entity -> byKind.computeIfAbsent(entity.kind(), kind -> new EnumMap<>(Outcome.class))
                .merge(outcome(entity), 1L, Long::sum));
        return byKind;
    }

    /** The units that a later crawl has more to write for: what is pending, and what a negative id inserts each time. */
    public Set<Unit> unfinishedUnits() {
        Set<Unit> units = new HashSet<>();
        TypedRecords records = resolution.records();
        resolution.forEach(entity -> {
            boolean isNewById = entity.isNew()
                    && records.rule(entity.firstRow()) == null
                    && records.plainIdentity(entity.firstRow()) == 0;
            if (isNewById || outcome(entity).isPending()) {
                Arrays.stream(entity.rows()).mapToObj(records::unit).forEach(units::add);
            }
        });
        return units;
    }

    public Outcome outcome(Merged entity) {
        if (entity.isNew()) {
            return !permission.inserts() || heldInserts.get(entity.number())
                    ? Outcome.PENDING_INSERT
                    : Outcome.INSERTED;
        }
        if (!findings.changed().get(entity.number())) {
            return Outcome.UNCHANGED;
        }
        return permission.updates() ? Outcome.UPDATED : Outcome.PENDING_UPDATE;
    }

    /** Changes stored entities as the plan would, if their outcome is wanted. A new entity in them has no id yet. */
    public List<Entity> applyTo(List<Entity> stored, Predicate<Outcome> wanted) {
        for (Entity state : stored) {
            Merged entity = resolution.withStoredId(requireNonNull(state.id()));
            if (entity != null && wanted.test(outcome(entity))) {
                ContentApplier.apply(new Merging(resolution).merge(entity), state, absolute::locate);
            }
        }
        return stored;
    }

    /** Whether the ledger has vouched for this stored entity, so that it was not compared with the store. */
    public boolean isVouchedFor(Merged entity) {
        return findings.vouchedFor().get(entity.number());
    }

    public List<Merged> referrersOf(Merged entity) {
        int[] rows = resolution.referrersOf(entity.firstRow());
        return rows.length == 0
                ? List.of()
                : Arrays.stream(rows).mapToObj(resolution::entityOf).toList();
    }

    /** Without updates, a store would refuse these, or the next crawl would not find them and insert them again. */
    private BitSet insertsThatNeedUpdates() {
        BitSet held = new BitSet();
        Graph.Builder holds = new Graph.Builder(resolution.records().scratch());
        resolution.forEach(entity -> {
            if (entity.isNew()) {
                int number = entity.number();
                List<Merged> referrers = referrersOf(entity);
                if (findings.needGainedType().get(number) || !referrers.stream().allMatch(Merged::isNew)) {
                    held.set(number);
                }
                referrers.forEach(referrer -> holds.add(referrer.number(), number));
                for (int target : findings.needs().targets(number)) {
                    holds.add(target, number);
                }
            }
        });
        return holds.build(resolution.size()).reachableFrom(held);
    }

    /** Entities that refer to each other go into one batch, even if that is larger than usual. */
    private Iterator<WriteBatch> inserts(Outcome wanted, int size) {
        Iterator<int[]> lists = findings.needs().inOrder(number -> outcome(resolution.entity(number)) == wanted, size);
        return Stream.generate(() -> lists)
                .takeWhile(Iterator::hasNext)
                .map(rest -> batch(WriteBatch.Step.INSERT, Arrays.stream(rest.next())))
                .iterator();
    }

    private Iterator<WriteBatch> batchesOf(WriteBatch.Step step, BitSet numbers, int size) {
        PrimitiveIterator.OfInt all = numbers.stream().iterator();
        return Stream.generate(() -> all)
                .takeWhile(Iterator::hasNext)
                .map(rest -> batch(
                        step,
                        IntStream.range(0, size)
                                .takeWhile(place -> rest.hasNext())
                                .map(place -> rest.nextInt())))
                .iterator();
    }

    private WriteBatch batch(WriteBatch.Step step, IntStream numbers) {
        return new WriteBatch(step, numbers.mapToObj(resolution::entity).toList());
    }
}
