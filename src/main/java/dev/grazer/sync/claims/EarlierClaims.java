package dev.grazer.sync.claims;

import dev.grazer.scan.Unit;
import dev.grazer.spill.LongMap;
import dev.grazer.store.ledger.Claim;
import dev.grazer.store.ledger.ClaimTable;
import dev.grazer.store.ledger.StaleEntry;
import dev.grazer.store.ledger.Statement;
import dev.grazer.store.ledger.UnitRow;
import dev.grazer.sync.identify.EarlierCrawls;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.skip.ScanPass;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the units of one pass have claimed before, and what follows from that for its plan. */
public final class EarlierClaims implements EarlierCrawls {
    private final CrawlContext context;
    private final ScanPass pass;
    private final ClaimTable table;
    private final boolean trusts;
    private final long setup;
    private final HeldClaims held;
    private final Set<Long> skippedUnits;
    private final LongMap renames;
    private long markedUnit;
    private @Nullable FileMarks marks;
    private String markedPath = "";

    /** Takes the rows of one unit that are parts of one entity. */
    @FunctionalInterface
    public interface PartsAction {
        void accept(Unit unit, int[] rows);
    }

    /**
     * Loads the claims, once the scan has ended.
     *
     * @param trusts whether a claim may take the place of a look-up
     */
    public EarlierClaims(CrawlContext context, ScanPass pass, boolean trusts) {
        this.context = context;
        this.pass = pass;
        this.table = context.ledger().claims();
        this.trusts = trusts;
        this.setup = context.setup().digest();
        this.held = new HeldClaims(context.scratch());
        this.renames = new LongMap(context.scratch());
        this.skippedUnits = pass.skipped().stream().map(UnitRow::id).collect(Collectors.toSet());
        pass.metOrMissing().forEach(unit -> table.forEachOfUnit(unit.id(), held::add));
    }

    public static void forEachUnit(Merged entity, TypedRecords records, PartsAction action) {
        if (entity.hasOnePart()) {
            action.accept(records.unit(entity.firstRow()), entity.rows());
            return;
        }
        Map<Unit, IntStream.Builder> rows = new LinkedHashMap<>();
        for (int row : entity.rows()) {
            rows.computeIfAbsent(records.unit(row), unit -> IntStream.builder()).add(row);
        }
        rows.forEach((unit, own) -> action.accept(unit, own.build().toArray()));
    }

    /** An identity as claims hold it. Under another setup it might lead to another entity. */
    static long underSetup(long identity, long setup) {
        return identity == 0 ? 0 : identity ^ setup;
    }

    @Override
    public boolean isClaimedBySkippedUnit(long entity) {
        List<Long> units = new ArrayList<>();
        table.forEachHeadOn(entity, claim -> units.add(claim.unit()));
        return units.stream().anyMatch(skippedUnits::contains);
    }

    @Override
    public long entityWith(long identity, Kind kind) {
        return trusts && held.size() > 0 ? held.entityWith(underSetup(identity, setup), kind) : 0;
    }

    @Override
    public boolean isUnchanged(Merged entity, Resolution resolution) {
        boolean[] isUnchanged = {trusts && held.size() > 0};
        try {
            forEachUnit(entity, resolution.records(), (unit, rows) -> {
                int claim = isUnchanged[0] ? held.find(entity.storedId(), pass.idOf(unit)) : HeldClaims.NONE;
                isUnchanged[0] = claim != HeldClaims.NONE
                        && held.stamp(claim) == stampOf(contentOf(rows, resolution), rows, resolution);
            });
        } catch (InputException nameLeadsNowhere) {
            return false;
        }
        return isUnchanged[0];
    }

    @Override
    public long renamedFrom(int row) {
        return Math.max(0, renames.get(row));
    }

    @Override
    public void cancelRename(int row) {
        renames.put(row, -1);
    }

    /** Returns false if the row has had its chance. */
    public boolean rename(int row, long staleEntity) {
        boolean isFirst = renames.get(row) == 0;
        if (isFirst) {
            renames.put(row, staleEntity);
        }
        return isFirst;
    }

    /**
     * The ids of the skipped units that the plan cannot do without. Skipping must change nothing, so a unit that may
     * disagree with something new has its say.
     */
    public Set<Long> missedBy(Plan plan) {
        Resolution resolution = plan.resolution();
        Set<Long> missed = pass.withOtherOuterRecords(resolution);
        resolution.forEach(entity -> {
            if (skippedUnits.isEmpty() || entity.isNew() || plan.isVouchedFor(entity)) {
                return;
            }
            Set<Long> heard = new HashSet<>();
            Set<Unit> restating = new HashSet<>();
            forEachUnit(entity, resolution.records(), (unit, rows) -> {
                long content = contentOf(rows, resolution);
                int claim = held.find(entity.storedId(), pass.idOf(unit));
                heard.add(content);
                if (claim == HeldClaims.NONE || held.content(claim) != content || held.stamp(claim) == 0) {
                    restating.add(unit);
                }
            });
            if (!restating.isEmpty()) {
                // Of the thousand units that name one operator in the same words, one can speak for all.
                table.forEachHeadOn(entity.storedId(), claim -> {
                    if (skippedUnits.contains(claim.unit()) && heard.add(claim.content())) {
                        missed.add(claim.unit());
                    }
                });
            }
        });
        return missed;
    }

    /** Hands over each entity that this plan leaves without any claim, with what its last claims said. */
    public void forEachAbandoned(Resolution resolution, Consumer<StaleEntry> action) {
        Set<Long> replaced = pass.replaced();
        for (int claim = 0; claim < held.size(); claim++) {
            long entity = held.entity(claim);
            if (replaced.contains(held.unit(claim)) && resolution.withStoredId(entity) == null) {
                List<Claim> all = new ArrayList<>();
                table.forEachOn(entity, all::add);
                if (all.get(0).head().unit() == held.unit(claim)
                        && all.stream()
                                .allMatch(one -> replaced.contains(one.head().unit()))) {
                    action.accept(all.stream()
                            .map(one -> asStale(one, one.said()))
                            .reduce(StaleEntry::plus)
                            .orElseThrow());
                }
            }
        }
    }

    /** For a claim that this pass has loaded. */
    StaleEntry asStale(Claim claim, Statement said) {
        Claim.Head head = claim.head();
        if (marks == null || markedUnit != head.unit()) {
            UnitRow unit = context.ledger().units().get(head.unit());
            marks = new FileMarks(context.filesOf(unit), context.folders());
            markedUnit = head.unit();
            markedPath = unit.path();
        }
        String file = markedPath + claim.file();
        StaleEntry.Place place = held.isAloneInItsPlace(held.find(head.entity(), head.unit()))
                ? marks.placeOf(file, claim.node(), claim.kind())
                : StaleEntry.Place.of(file);
        return new StaleEntry(head.entity(), context.source().id(), place, said);
    }

    HeldClaims held() {
        return held;
    }

    long setup() {
        return setup;
    }

    /** Neither the order of the parts nor a repeated one counts. */
    static long contentOf(int[] rows, Resolution resolution) {
        return rows.length == 1
                ? resolution.contentOf(rows[0])
                : Arrays.stream(rows)
                        .mapToLong(resolution::contentOf)
                        .distinct()
                        .sum();
    }

    long stampOf(long content, int[] rows, Resolution resolution) {
        return new Digest()
                .add(content)
                .add(HeldClaims.placeOf(rows[0], resolution.records()))
                .add(setup)
                .value();
    }
}
