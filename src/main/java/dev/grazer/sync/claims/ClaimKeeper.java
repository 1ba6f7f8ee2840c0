package dev.grazer.sync.claims;

import dev.grazer.scan.Unit;
import dev.grazer.store.ledger.Claim;
import dev.grazer.store.ledger.ClaimTable;
import dev.grazer.store.ledger.LoggedWrites;
import dev.grazer.store.ledger.Statement;
import dev.grazer.store.ledger.UnitTable;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.plan.Content;
import dev.grazer.sync.plan.Merging;
import dev.grazer.sync.plan.Outcome;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.plan.WriteBatch;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.skip.ScanPass;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.NameReference;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.text.value.IntegerValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Puts what a plan says in place of the earlier claims, and notes what has gone stale by that. */
public final class ClaimKeeper {
    private final CrawlContext context;
    private final ScanPass pass;
    private final EarlierClaims earlier;
    private final Plan plan;
    private final Resolution resolution;
    private final Merging merging;
    private final ClaimTable table;
    private final BitSet renewed = new BitSet();
    private final List<Claim> unsaved = new ArrayList<>();
    private final Set<Long> expected;

    public ClaimKeeper(CrawlContext context, ScanPass pass, EarlierClaims earlier, Plan plan) {
        this.context = context;
        this.pass = pass;
        this.earlier = earlier;
        this.plan = plan;
        this.resolution = plan.resolution();
        this.merging = new Merging(resolution);
        this.table = context.ledger().claims();
        this.expected = table.expected(context.source().id());
    }

    /**
     * Brings the claims on stored entities up to date before anything is written, so that a mirror can be planned.
     *
     * @param changed takes each entity whose claims have changed
     */
    public void beforeWriting(LongConsumer changed) {
        Set<Long> replaced = pass.replaced();
        pass.open();
        resolution.forEach(entity -> {
            if (!entity.isNew()) {
                renew(entity, changed);
            }
            if (unsaved.size() >= Batches.WRITE) {
                save();
            }
        });
        save();
        HeldClaims held = earlier.held();
        for (int number = renewed.nextClearBit(0); number < held.size(); number = renewed.nextClearBit(number + 1)) {
            if (replaced.contains(held.unit(number))) {
                Claim claim = table.find(held.entity(number), held.unit(number)).orElseThrow();
                context.ledger().stale().add(earlier.asStale(claim, claim.said()));
                table.remove(held.entity(number), held.unit(number));
                changed.accept(held.entity(number));
            }
        }
        pass.vanished().forEach(unit -> context.ledger().units().remove(unit.id()));
    }

    /** Takes a batch that the store has accepted, with what was written of each entity. */
    public void written(WriteBatch batch, List<Content> contents) {
        for (int i = 0; batch.step() != WriteBatch.Step.ADD_PARENTS && i < contents.size(); i++) {
            Merged entity = batch.entities().get(i);
            Content content = entity.hasOnePart() ? contents.get(i) : null;
            if (!entity.isNew()) {
                // The claims that this crawl does not renew were made on the earlier state.
                table.doubt(entity.storedId());
            }
            EarlierClaims.forEachUnit(entity, resolution.records(), (unit, rows) -> {
                unsaved.add(withUnseenParts(claim(entity, unit, rows, content, true), unit));
                if (unsaved.size() >= Batches.READ) {
                    save();
                }
            });
        }
        save();
    }

    /** Notes where the references by name have led, once all is written. */
    public void afterWriting() {
        TypedRecords records = resolution.records();
        for (int row = 0; row < records.size(); row++) {
            if (records.namesStored(row) && resolution.findEntity(row) != null) {
                long unit = pass.idOf(records.unit(row));
                records.get(row).forEachReference(reference -> {
                    if (reference instanceof NameReference named
                            && resolution.resolve(named) instanceof IntegerValue id) {
                        context.ledger()
                                .units()
                                .addName(new UnitTable.NameUse(unit, named.name(), named.type(), id.longValue()));
                    }
                });
            }
        }
    }

    /** What the parts of one unit would claim of an entity that is not written. */
    public Claim unconfirmed(Merged entity, Unit unit, int[] rows) {
        return claim(entity, unit, rows, null, false);
    }

    private void renew(Merged entity, LongConsumer changed) {
        long id = entity.storedId();
        HeldClaims held = earlier.held();
        int unsavedBefore = unsaved.size();
        boolean[] wasClaimed = {false};
        EarlierClaims.forEachUnit(entity, resolution.records(), (unit, rows) -> {
            int number = held.find(id, pass.idOf(unit));
            boolean isHeld = plan.outcome(entity) == Outcome.UNCHANGED;
            if (number != HeldClaims.NONE) {
                wasClaimed[0] = true;
                renewed.set(number);
                if (plan.isVouchedFor(entity)
                        || (isHeld
                                && held.stamp(number)
                                        == earlier.stampOf(
                                                EarlierClaims.contentOf(rows, resolution), rows, resolution))) {
                    return;
                }
            }
            Claim claim = withUnseenParts(claim(entity, unit, rows, null, isHeld), unit);
            if (number != HeldClaims.NONE
                    && held.content(number) != claim.head().content()) {
                retire(
                        table.find(id, claim.head().unit()).orElseThrow(),
                        claim,
                        plan.outcome(entity).isPending());
            }
            unsaved.add(claim);
        });
        if (!wasClaimed[0] && !table.knows(id) && !wasExpected(entity)) {
            table.noteAdopted(id);
        }
        if (unsaved.size() > unsavedBefore) {
            changed.accept(id);
        }
    }

    /** Whether a run that was cut off has inserted the entity. */
    private boolean wasExpected(Merged entity) {
        if (expected.isEmpty()) {
            return false;
        }
        long mark = LoggedWrites.markOf(
                Batches.retrieve(context.store(), List.of(entity)).get(0));
        table.stopExpecting(context.source().id(), mark);
        return expected.contains(mark);
    }

    /** Notes what the old claim said and the new one does not. A value that is overwritten now leaves nothing stale. */
    private void retire(Claim old, Claim next, boolean isPending) {
        Map<Statement.Topic, List<Statement.Item>> now = next.said().byTopic();
        List<Statement.Item> stale = new ArrayList<>();
        for (Statement.Item item : old.said().items()) {
            Statement.Item successor =
                    now.containsKey(item.topic()) ? now.get(item.topic()).get(0) : null;
            if (successor == null || (successor.digest() != item.digest() && (successor.digest() == 0 || isPending))) {
                stale.add(item);
            } else if (successor.isList() != item.isList()) {
                stale.add(new Statement.Item(
                        new Statement.Topic(Statement.Aspect.SHAPE, item.topic().id()), 0, item.isList()));
            }
        }
        if (!stale.isEmpty()) {
            context.ledger().stale().add(earlier.asStale(old, new Statement(stale)));
        }
    }

    /** A unit that was seen only in part goes on claiming the rest. */
    private Claim withUnseenParts(Claim claim, Unit unit) {
        if (pass.isSeenWhole(unit)) {
            return claim;
        }
        Claim.Head head = claim.head();
        Statement before =
                table.find(head.entity(), head.unit()).map(Claim::said).orElse(Statement.NONE);
        return new Claim(
                Claim.Head.unconfirmed(head.entity(), head.unit()),
                claim.kind(),
                claim.node(),
                claim.file(),
                claim.said().over(before));
    }

    private Claim claim(Merged entity, Unit unit, int[] rows, @Nullable Content known, boolean isHeld) {
        Content content = known != null ? known : merging.merge(entity, resolution.distinctParts(rows));
        long digest = EarlierClaims.contentOf(rows, resolution);
        Claim.Head head = new Claim.Head(
                entity.id().signed(),
                pass.idOf(unit),
                isHeld ? EarlierClaims.underSetup(resolution.identityOf(entity), earlier.setup()) : 0,
                digest,
                isHeld ? earlier.stampOf(digest, rows, resolution) : 0,
                HeldClaims.placeOf(rows[0], resolution.records()));
        String file = content.origin().file();
        String unitKey = file.equals(unit.path()) ? "" : context.folders().key(unit.path());
        String fileKey = file.equals(unit.path()) ? "" : context.folders().key(file);
        return new Claim(
                head,
                entity.kind().label(),
                content.origin().node(),
                fileKey.startsWith(unitKey) ? fileKey.substring(unitKey.length()) : "",
                Statements.of(content, parentsOf(rows)));
    }

    private Collection<Definition> parentsOf(int[] rows) {
        TypedRecords records = resolution.records();
        return rows.length == 1
                ? records.kind(rows[0]).parents()
                : Arrays.stream(rows)
                        .mapToObj(records::kind)
                        .distinct()
                        .flatMap(kind -> kind.parents().stream())
                        .distinct()
                        .toList();
    }

    private void save() {
        table.put(unsaved);
        unsaved.clear();
    }
}
