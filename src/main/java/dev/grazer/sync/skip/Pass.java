package dev.grazer.sync.skip;

import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitReport;
import dev.grazer.scan.UnitReport.Reading;
import dev.grazer.scan.UnsettledFileException;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.FailedUnit;
import dev.grazer.sync.Tally;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.skip.Claim.Statement;
import dev.grazer.sync.skip.UnitState.Status;
import dev.grazer.text.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The units that one scan read and skipped. Skipping must change nothing: a skipped unit still has its say on the
 * entities that it claims, so one that may disagree with what was read is read too, in another pass.
 */
final class Pass {
    private final Ledger ledger;
    private final Map<Unit, UnitReport> reports = new LinkedHashMap<>();
    private final Map<Unit, InputException> scanFaults = new HashMap<>();
    private @Nullable List<UnitState> skipped;
    private @Nullable Set<Long> claimedBySkipped;

    Pass(Ledger ledger) {
        this.ledger = ledger;
    }

    /** A pass that needs no scan, since nothing has changed. */
    static Pass skippingAll(Ledger ledger) {
        Pass pass = new Pass(ledger);
        pass.skipped = ledger.current();
        return pass;
    }

    void unitEnded(UnitReport report) {
        reports.putIfAbsent(report.unit(), report);
    }

    void unitFailed(Unit unit, InputException fault) {
        scanFaults.put(unit, fault);
    }

    /** The saved units that were left out, once the scan has ended. */
    List<UnitState> skipped() {
        if (skipped == null) {
            Set<Unit> units = ledger.within(skippedTops());
            skipped = ledger.current().stream()
                    .filter(state -> units.contains(state.unit()))
                    .toList();
        }
        return skipped;
    }

    boolean skippedAny() {
        return !skippedTops().isEmpty() || !skipped().isEmpty();
    }

    private Set<Unit> skippedTops() {
        return reports.values().stream()
                .filter(report -> report.reading() == Reading.SKIPPED)
                .map(UnitReport::unit)
                .collect(Collectors.toSet());
    }

    /** Such an entity has an exact match, as if the unit had been read. */
    boolean isClaimedBySkipped(long entity) {
        if (claimedBySkipped == null) {
            claimedBySkipped = skipped().stream()
                    .flatMap(state -> state.claims().stream())
                    .map(Claim::entity)
                    .collect(Collectors.toSet());
        }
        return claimedBySkipped.contains(entity);
    }

    /** The skipped units that the plan cannot do without. */
    Set<Unit> missed(Claims planned) {
        Set<Unit> missed = withOtherOuterRecords(planned);
        Set<Statement> heard = new HashSet<>();
        Set<Long> restated = new HashSet<>();
        planned.byUnit().forEach((unit, claims) -> {
            UnitState saved = ledger.get(unit);
            Set<Statement> earlier = saved == null
                    ? Set.of()
                    : saved.claims().stream().map(Claim::statement).collect(Collectors.toSet());
            for (Claim claim : claims) {
                heard.add(claim.statement());
                if (!earlier.contains(claim.statement())) {
                    restated.add(claim.entity());
                }
            }
        });
        // Of the thousand units that name one operator in the same words, one can speak for all.
        for (UnitState state : skipped()) {
            for (Claim claim : state.claims()) {
                if (restated.contains(claim.entity()) && heard.add(claim.statement())) {
                    missed.add(state.unit());
                }
            }
        }
        return missed;
    }

    private Set<Unit> withOtherOuterRecords(Claims planned) {
        Set<Unit> units = new HashSet<>();
        for (UnitReport report : reports.values()) {
            UnitState saved = report.reading() == Reading.SKIPPED ? ledger.get(report.unit()) : null;
            OptionalLong ids = saved == null ? OptionalLong.empty() : planned.idsOf(report.outerRecords());
            if (saved != null && ids.isPresent() && ids.getAsLong() != saved.outerIds()) {
                units.add(report.unit());
            }
        }
        return units;
    }

    /** Whether the unit was left out only because a file of it, or of a unit around it, is still being written. */
    private boolean isPostponed(Unit unit) {
        for (Unit step = unit; step != null; ) {
            if (scanFaults.containsKey(step)) {
                return scanFaults.get(step) instanceof UnsettledFileException;
            }
            UnitReport report = reports.get(step);
            step = report == null ? null : report.outer();
        }
        return false;
    }

    /** The report of the plan, if there was one, together with what the skipped units came to earlier. */
    CrawlReport report(@Nullable Plan plan, List<FailedUnit> failures) {
        SortedMap<String, Tally> byType = plan == null ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : plan.tallies();
        List<FailedUnit> failed = new ArrayList<>();
        List<Unit> postponed = new ArrayList<>();
        for (FailedUnit failure : failures) {
            if (isPostponed(failure.unit())) {
                postponed.add(failure.unit());
            } else {
                failed.add(failure);
            }
        }
        Map<Long, String> unchanged = new HashMap<>();
        for (UnitState state : skipped()) {
            if (state.hasFailed()) {
                failed.add(new FailedUnit(state.unit(), state.failure()));
            }
            state.claims().forEach(claim -> unchanged.put(claim.entity(), claim.kind()));
        }
        unchanged.forEach((entity, kind) -> {
            if (plan == null || plan.resolution().withStoredId(entity) == null) {
                byType.merge(kind, Tally.UNCHANGED, Tally::plus);
            }
        });
        return new CrawlReport(byType, failed, postponed, skipped().size());
    }

    /**
     * Enters what was read into the ledger, and forgets the units that are gone.
     *
     * @param cameToNothing whether there is no record at all, which the next crawl should explain again
     */
    void record(Claims written, List<FailedUnit> failures, Set<Unit> pending, boolean cameToNothing) {
        Map<Unit, String> messages = failures.stream().collect(Collectors.toMap(FailedUnit::unit, FailedUnit::message));
        Set<Unit> unfinished = new HashSet<>(cameToNothing && failures.isEmpty() ? reports.keySet() : pending);
        for (UnitReport report : reports.values()) {
            if (report.reading() == Reading.SKIPPED && ledger.get(report.unit()) == null && report.outer() != null) {
                unfinished.add(report.outer());
            }
        }
        Set<Unit> alive = ledger.within(skippedTops());
        for (UnitReport report : reports.values()) {
            Unit unit = report.unit();
            if (report.reading() != Reading.SKIPPED) {
                alive.add(unit);
                ledger.put(new UnitState(
                        unit,
                        report.outer(),
                        ledger.epoch(),
                        status(report, messages.containsKey(unit), unfinished.contains(unit)),
                        messages.getOrDefault(unit, ""),
                        report.fingerprints(),
                        written.idsOf(report.outerRecords()).orElse(0),
                        written.of(unit),
                        written.namesUsedBy(unit)));
            }
        }
        ledger.retainOnly(alive);
    }

    private Status status(UnitReport report, boolean failed, boolean unfinished) {
        if (unfinished || report.reading() == Reading.UNREPEATABLE || (failed && isPostponed(report.unit()))) {
            return Status.UNFINISHED;
        }
        if (!failed) {
            return Status.WRITTEN;
        }
        return scanFaults.containsKey(report.unit()) ? Status.FAILED_TO_READ : Status.FAILED_A_CHECK;
    }
}
