package dev.grazer.sync.skip;

import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.ScanSummary;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitReport;
import dev.grazer.store.Store;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.CrawlRequest;
import dev.grazer.sync.FailedUnit;
import dev.grazer.sync.SecurityMode;
import dev.grazer.sync.StateFolder;
import dev.grazer.sync.identify.SkippedUnits;
import dev.grazer.sync.plan.Plan;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Leads one crawl through its passes, so that it reads what has changed, and what it needs to check that against. */
public final class Skipping implements SkippedUnits {
    /** Each pass reads more units than the one before. After so many, reading all is likely to be quicker. */
    private static final int MOST_PARTIAL_PASSES = 5;

    private final Ledger ledger;
    private final @Nullable UnitSelection selection;
    private final Setup setup;
    private final Store store;
    private final Warnings warnings;
    private Pass pass;
    private int passes;
    private boolean needsScan = true;
    private @Nullable Plan allowed;
    private List<FailedUnit> failures = List.of();
    private String etag = "";

    private Skipping(Ledger ledger, @Nullable UnitSelection selection, Setup setup, Store store, Warnings warnings) {
        this.ledger = ledger;
        this.selection = selection;
        this.setup = setup;
        this.store = store;
        this.warnings = warnings;
        this.pass = new Pass(ledger);
    }

    public static Skipping of(CrawlRequest request, Setup setup, Store store, Warnings warnings) {
        StateFolder folder = request.mode() == SecurityMode.RETRIEVE ? null : request.state();
        Ledger ledger = new Ledger(folder, setup.sourceName(request), setup.digest(request), warnings);
        if (folder == null || !request.scan().restriction().isEmpty()) {
            // A restricted crawl sees parts of units, and may write what the whole would not: a shorter list.
            ledger.voidUnits();
            return new Skipping(ledger, null, setup, store, warnings);
        }
        UnitSelection selection = new UnitSelection(ledger, request.refresh(), setup.absolute());
        Skipping skipping = new Skipping(ledger, selection, setup, store, warnings);
        if (!ledger.current().isEmpty()) {
            skipping.select(selection);
        }
        return skipping;
    }

    private void select(UnitSelection units) {
        etag = store.etag();
        boolean othersWrote = !ledger.knows(etag);
        if (othersWrote) {
            units.checkAgainstStore(
                    store::retrieve,
                    (stored, claim) -> Claims.isClaimed(stored, claim, setup.identifiables(), setup.model()));
        }
        if (othersWrote || units.needsAny()) {
            units.retryFailedChecks();
        }
        if (!units.needsAny()) {
            needsScan = false;
            pass = Pass.skippingAll(ledger);
        }
    }

    public boolean needsScan() {
        return needsScan;
    }

    /** Returns the request for this pass. */
    public ScanRequest startPass(ScanRequest request) {
        pass = new Pass(ledger);
        passes++;
        return selection == null ? request : request.through(selection);
    }

    /** Hands a scan's result on, and notes on the way what became of the units. */
    public ScanListener following(ScanListener next) {
        return new ScanListener() {
            @Override
            public void records(List<ScannedRecord> finished) {
                next.records(finished);
            }

            @Override
            public void unitFailed(Unit unit, InputException fault) {
                pass.unitFailed(unit, fault);
                next.unitFailed(unit, fault);
            }

            @Override
            public void unitEnded(UnitReport report) {
                pass.unitEnded(report);
            }
        };
    }

    @Override
    public boolean claim(long entity) {
        return pass.isClaimedBySkipped(entity);
    }

    @Override
    public boolean allow(Plan plan) {
        Set<Unit> missed = pass.skipped().isEmpty() ? Set.of() : pass.missed(claims(plan));
        if (selection != null && !missed.isEmpty()) {
            missed.forEach(selection::require);
            if (passes >= MOST_PARTIAL_PASSES) {
                selection.requireAll();
            }
            return false;
        }
        ledger.beforeWriting();
        allowed = plan;
        needsScan = false;
        return true;
    }

    public void endPass(ScanSummary summary, List<FailedUnit> failedUnits) {
        failures = failedUnits;
        if (summary.records() == 0 && failures.isEmpty() && !pass.skippedAny()) {
            warnings.warn(summary.explainNoRecords());
        }
    }

    /** Call when all is written, and before the commit, so that the store's etag is still this crawl's. */
    public CrawlReport finish() {
        CrawlReport report = pass.report(allowed, failures);
        if (allowed != null && selection != null) {
            pass.record(
                    claims(allowed),
                    failures,
                    allowed.unfinishedUnits(),
                    report.byType().isEmpty());
            NameChanges.reopenUsers(allowed, ledger);
            etag = store.etag();
        }
        return report;
    }

    /** Call after the commit. */
    public void save() {
        if (selection != null) {
            ledger.save(etag);
        }
    }

    private Claims claims(Plan plan) {
        return new Claims(plan.resolution(), setup.absolute());
    }
}
