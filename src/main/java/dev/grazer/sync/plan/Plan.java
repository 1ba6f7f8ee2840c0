package dev.grazer.sync.plan;

import dev.grazer.scan.Unit;
import dev.grazer.sync.SecurityMode;
import dev.grazer.sync.Tally;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Graph;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a crawl writes and in which order, and what it leaves pending. Every check has passed by now. */
public final class Plan {
    private final Resolution resolution;
    private final Review.Findings findings;
    private final SecurityMode mode;
    private final BitSet heldInserts;

    public enum Step {
        ADD_PARENTS,
        INSERT,
        UPDATE
    }

    /** The entities of one call to the store. */
    public record Batch(Step step, List<Merged> entities) {
        public int count(Step counted) {
            return step == counted ? entities.size() : 0;
        }
    }

    Plan(Resolution resolution, Review.Findings findings, SecurityMode mode) {
        this.resolution = resolution;
        this.findings = findings;
        this.mode = mode;
        this.heldInserts = mode == SecurityMode.INSERT ? insertsThatNeedUpdates() : new BitSet();
    }

    public Resolution resolution() {
        return resolution;
    }

    /** Each batch refers only to itself, to earlier batches and to stored entities. */
    public List<Batch> batches() {
        List<Batch> batches = new ArrayList<>();
        if (mode == SecurityMode.UPDATE) {
            batches.addAll(batchesOf(Step.ADD_PARENTS, findings.gainNeededType()));
        }
        if (mode != SecurityMode.RETRIEVE) {
            batches.addAll(inserts(Tally.INSERTED));
        }
        if (mode == SecurityMode.UPDATE) {
            batches.addAll(batchesOf(Step.UPDATE, findings.changed()));
        }
        return batches;
    }

    /** The inserts and updates that {@link #batches} leaves out, in an order in which they can follow those. */
    public List<Batch> heldBatches() {
        List<Batch> batches = inserts(Tally.UNWRITTEN_INSERT);
        if (mode != SecurityMode.UPDATE) {
            batches.addAll(batchesOf(Step.UPDATE, findings.changed()));
        }
        return batches;
    }

    /** The numbers of entities by their parents, once the batches are written. */
    public SortedMap<String, Tally> tallies() {
        Map<Kind, Tally> byKind = new HashMap<>();
        resolution.entities().forEach(entity -> byKind.merge(entity.kind(), outcome(entity), Tally::plus));
        SortedMap<String, Tally> byLabel = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        byKind.forEach((kind, tally) -> byLabel.merge(kind.label(), tally, Tally::plus));
        return byLabel;
    }

    public boolean writes(Merged entity) {
        return outcome(entity).inserted() + outcome(entity).updated() > 0;
    }

    /** The units that a later crawl has more to write for: what is pending, and what a negative id inserts each time. */
    public Set<Unit> unfinishedUnits() {
        Set<Unit> units = new HashSet<>();
        for (Merged entity : resolution.entities()) {
            for (TypedRecord part : entity.parts()) {
                if (outcome(entity).unwritten() > 0 || (part.id() != null && part.id() < 0)) {
                    units.add(part.unit());
                }
            }
        }
        return units;
    }

    private Tally outcome(Merged entity) {
        if (entity.isNew()) {
            return mode == SecurityMode.RETRIEVE || heldInserts.get(entity.number())
                    ? Tally.UNWRITTEN_INSERT
                    : Tally.INSERTED;
        }
        if (!findings.changed().get(entity.number())) {
            return Tally.UNCHANGED;
        }
        return mode == SecurityMode.UPDATE ? Tally.UPDATED : Tally.UNWRITTEN_UPDATE;
    }

    /** Without updates, a store would refuse these, or the next crawl would not find them and insert them again. */
    private BitSet insertsThatNeedUpdates() {
        BitSet held = new BitSet();
        Graph.Builder holds = new Graph.Builder();
        for (Merged entity : resolution.entities()) {
            if (entity.isNew()) {
                int number = entity.number();
                List<Merged> referrers = referrersOf(entity);
                if (findings.needGainedType().get(number) || !referrers.stream().allMatch(Merged::isNew)) {
                    held.set(number);
                }
                referrers.forEach(referrer -> holds.add(referrer.number(), number));
                for (int target : findings.references().targets(number)) {
                    holds.add(target, number);
                }
            }
        }
        return holds.build(resolution.entities().size()).reachableFrom(held);
    }

    /** Entities that refer to each other go into one batch, even if that is larger than usual. */
    private List<Batch> inserts(Tally withOutcome) {
        List<Batch> batches = new ArrayList<>();
        List<Merged> open = new ArrayList<>();
        insertOrder().forEachComponent(component -> {
            if (outcome(entity(component[0])).equals(withOutcome)) {
                if (!open.isEmpty() && open.size() + component.length > Batches.WRITE) {
                    batches.add(new Batch(Step.INSERT, List.copyOf(open)));
                    open.clear();
                }
                Arrays.stream(component).sorted().forEach(number -> open.add(entity(number)));
            }
        });
        if (!open.isEmpty()) {
            batches.add(new Batch(Step.INSERT, open));
        }
        return batches;
    }

    /** A record that is found through its referrers must not be stored before them, so it is tied to the new ones. */
    private Graph insertOrder() {
        Graph.Builder needs = new Graph.Builder();
        for (Merged entity : resolution.entities()) {
            if (entity.isNew()) {
                for (int target : findings.references().targets(entity.number())) {
                    needs.add(entity.number(), target);
                }
                referrersOf(entity).stream()
                        .filter(Merged::isNew)
                        .forEach(referrer -> needs.add(entity.number(), referrer.number()));
            }
        }
        return needs.build(resolution.entities().size());
    }

    public List<Merged> referrersOf(Merged entity) {
        return resolution.referrersOf(entity.first()).stream()
                .map(resolution::entityOf)
                .toList();
    }

    private List<Batch> batchesOf(Step step, BitSet numbers) {
        return Batches.of(numbers.stream().mapToObj(this::entity).toList(), Batches.WRITE).stream()
                .map(entities -> new Batch(step, entities))
                .toList();
    }

    private Merged entity(int number) {
        return resolution.entities().get(number);
    }
}
