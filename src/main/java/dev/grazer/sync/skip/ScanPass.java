package dev.grazer.sync.skip;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.scan.Fingerprint;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitReport;
import dev.grazer.scan.UnsettledFileException;
import dev.grazer.spill.ByteRows;
import dev.grazer.store.ledger.UnitRow;
import dev.grazer.store.ledger.UnitTable;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one scan of a crawl has done with each unit, and so what becomes of the saved ones. */
public final class ScanPass {
    private final CrawlContext context;
    private final Map<Unit, UnitRow> saved;
    private final UnitFailures failures;
    private final List<String> restriction;
    private final ByteRows files;
    private final Map<Unit, ReadUnit> read = new LinkedHashMap<>();
    private final Map<Unit, List<RecordKey>> skippedTops = new LinkedHashMap<>();
    private final Set<String> skippedPaths = new HashSet<>();
    private final Set<String> unreachablePaths = new HashSet<>();
    private final Set<Unit> unfinished = new HashSet<>();
    private final Map<Unit, InputException> scanFaults = new HashMap<>();

    /** Those that wait for a link or a share. They keep the files that they had. */
    private final Set<Unit> heldBack = new HashSet<>();

    private static final class ReadUnit {
        final @Nullable Unit outer;
        final List<RecordKey> outerRecords;
        final int files;
        long id;

        ReadUnit(UnitReport report, int files) {
            this.outer = report.outer();
            this.outerRecords = report.outerRecords();
            this.files = files;
        }
    }

    /** Takes the names of the path that the scan is restricted to, if it is. */
    public ScanPass(CrawlContext context, UnitSelection selection, UnitFailures failures, List<String> restriction) {
        this.context = context;
        this.saved = selection.saved();
        this.failures = failures;
        this.restriction = restriction;
        this.files = new ByteRows(context.scratch());
    }

    /** For a pass that needs no scan, since nothing has changed. */
    public void skipAll() {
        context.folders()
                .all()
                .forEach(folder -> skippedPaths.add(context.folders().key(folder.shown())));
    }

    public void unitFailed(Unit unit, InputException fault) {
        scanFaults.put(unit, fault);
        failures.fail(unit, fault);
    }

    public void unitEnded(UnitReport report) {
        Unit key = context.keyOf(report.unit());
        UnitRow earlier = saved.get(key);
        if (report.reading() == UnitReport.Reading.SKIPPED) {
            skippedPaths.add(key.path());
            if (earlier != null) {
                skippedTops.put(key, report.outerRecords());
            } else if (report.outer() != null) {
                unfinished.add(report.outer());
            }
            return;
        }
        UnitFiles met = new UnitFiles(report.fingerprints(), report.unmatched());
        read.putIfAbsent(
                report.unit(),
                new ReadUnit(report, files.add(met.write(context.folders().absolute(key.path())))));
        if (report.reading() == UnitReport.Reading.UNREPEATABLE) {
            unfinished.add(report.unit());
        }
        met.paths(Fingerprint.Extent.BROKEN_LINK).forEach(link -> noteBrokenLink(link, report.unit(), earlier));
        if (report.outer() == null && hasLostAllEntries(key.path())) {
            holdBack(report.unit(), report.unit().path() + ": is empty, but held data before; is its share mounted?");
        }
    }

    /** The saved units that were left out, because they had not changed or were not asked for. */
    public List<UnitRow> skipped() {
        return unread().filter(row -> isWithin(row.path(), skippedPaths)).toList();
    }

    public boolean skippedAny() {
        return !skippedPaths.isEmpty();
    }

    /** Whether a data folder has lost all that it held. */
    public boolean hasLostFolder() {
        return heldBack.stream().anyMatch(unit -> requireNonNull(read.get(unit)).outer == null);
    }

    /** The saved units that the scan has read, or would have if they were there. */
    public List<UnitRow> metOrMissing() {
        Set<Long> skipped = skipped().stream().map(UnitRow::id).collect(Collectors.toSet());
        return saved.values().stream()
                .filter(row -> !skipped.contains(row.id()))
                .toList();
    }

    /** The saved units that are gone, once the plan has been made. */
    public List<UnitRow> vanished() {
        Set<String> kept = new HashSet<>(skippedPaths);
        kept.addAll(unreachablePaths);
        failures.all().keySet().forEach(unit -> kept.add(context.folders().key(unit.path())));
        return unread().filter(row -> !isWithin(row.path(), kept) && isSeenWhole(row.path()))
                .toList();
    }

    /** The ids of the saved units that now give only what the plan has of them. */
    public Set<Long> replaced() {
        Set<Long> ids = vanished().stream().map(UnitRow::id).collect(Collectors.toCollection(HashSet::new));
        read.keySet().stream()
                .filter(unit -> !failures.hasFailed(unit) && isSeenWhole(unit))
                .forEach(unit -> ids.add(idOf(unit)));
        return ids;
    }

    /** A restricted crawl sees only parts of the units on the way to its path. */
    public boolean isSeenWhole(Unit unit) {
        return restriction.isEmpty() || isSeenWhole(context.folders().key(unit.path()));
    }

    /** The id of a unit that was read; 0 if it is new, and not yet {@linkplain #open opened}. */
    public long idOf(Unit unit) {
        ReadUnit known = requireNonNull(read.get(unit));
        if (known.id == 0) {
            UnitRow earlier = saved.get(context.keyOf(unit));
            known.id = earlier == null ? 0 : earlier.id();
        }
        return known.id;
    }

    /** What a unit that was read has met. */
    public UnitFiles filesOf(Unit unit) {
        return UnitFiles.read(
                files.get(requireNonNull(read.get(unit)).files),
                context.folders().absolute(context.folders().key(unit.path())));
    }

    /** The ids of the skipped units that can refer to an outer record which is another entity now. */
    public Set<Long> withOtherOuterRecords(Resolution resolution) {
        Set<Long> ids = new HashSet<>();
        skippedTops.forEach((key, outerRecords) -> {
            UnitRow row = requireNonNull(saved.get(key));
            if (idsOf(outerRecords, resolution).orElse(row.outerIds()) != row.outerIds()) {
                ids.add(row.id());
            }
        });
        return ids;
    }

    /** Gives each unit that was read a row. If the crawl is cut off after this, the next one reads them again. */
    public void open() {
        UnitTable units = context.ledger().units();
        read.forEach((unit, known) -> {
            if (idOf(unit) == 0) {
                known.id = units.put(
                        context.source().id(), UnitRow.unread(context.folders().key(unit.path()), unit.node()));
            } else {
                units.reopen(known.id);
            }
            if (!failures.hasFailed(unit) && isSeenWhole(unit)) {
                units.forgetNames(known.id);
            }
        });
    }

    /**
     * Saves what was read, once the plan is written.
     *
     * @param cameToNothing whether there is no record at all, which the next crawl should explain again
     */
    public void close(Plan plan, boolean cameToNothing) {
        unfinished.addAll(cameToNothing && failures.all().isEmpty() ? read.keySet() : plan.unfinishedUnits());
        read.forEach((unit, known) -> {
            if (!heldBack.contains(unit) && isSeenWhole(unit)) {
                context.ledger()
                        .units()
                        .put(
                                context.source().id(),
                                new UnitRow(
                                        known.id,
                                        context.folders().key(unit.path()),
                                        unit.node(),
                                        statusOf(unit),
                                        failures.all().getOrDefault(unit, ""),
                                        idsOf(known.outerRecords, plan.resolution())
                                                .orElse(0),
                                        files.get(known.files)));
            }
        });
    }

    /** Whether the unit was left out only because it, or a unit around it, waits for a file. */
    public boolean isPostponed(Unit unit) {
        for (Unit step = unit; step != null; ) {
            if (heldBack.contains(step) || scanFaults.containsKey(step)) {
                return !scanFaults.containsKey(step) || scanFaults.get(step) instanceof UnsettledFileException;
            }
            ReadUnit known = read.get(step);
            step = known == null ? null : known.outer;
        }
        return false;
    }

    private UnitRow.Status statusOf(Unit unit) {
        InputException fault = scanFaults.get(unit);
        if (unfinished.contains(unit) || (failures.hasFailed(unit) && isPostponed(unit))) {
            return UnitRow.Status.UNFINISHED;
        }
        if (!failures.hasFailed(unit)) {
            return UnitRow.Status.WRITTEN;
        }
        return fault != null ? UnitRow.Status.FAILED_TO_READ : UnitRow.Status.FAILED_A_CHECK;
    }

    /** Without a file that it had, the unit would give less: a shorter list, or no value. */
    private void noteBrokenLink(String link, Unit unit, @Nullable UnitRow earlier) {
        String key = requireNonNullElse(context.folders().keyOfAbsolute(link), "");
        unreachablePaths.add(key);
        if (earlier != null
                && context.filesOf(context.ledger().units().get(earlier.id())).hasRead(link)) {
            holdBack(
                    unit,
                    unit.path() + ": is left as it was, since its link "
                            + context.folders().shown(key)
                            + " no longer leads anywhere; mount the share, or remove the link");
        }
    }

    private void holdBack(Unit unit, String reason) {
        heldBack.add(unit);
        failures.holdBack(unit, reason);
        context.monitor().warn(reason);
    }

    private boolean hasLostAllEntries(String root) {
        return !saved.isEmpty()
                && !SourceFolders.isHandedOver(context.source())
                && SourceFolders.isEmpty(Path.of(context.folders().absolute(root)))
                && saved.values().stream()
                        .anyMatch(row ->
                                row.path().startsWith(root + "/") || (row.path().equals(root) && listsAnything(row)));
    }

    private boolean listsAnything(UnitRow root) {
        String folder = context.folders().absolute(root.path());
        return context.filesOf(context.ledger().units().get(root.id())).fingerprints().stream()
                .anyMatch(print -> print.wasThere()
                        && print.path().length() > folder.length() + 1
                        && print.path().startsWith(folder));
    }

    private Stream<UnitRow> unread() {
        return saved.values().stream()
                .filter(row -> !read.containsKey(new Unit(context.folders().shown(row.path()), row.node())));
    }

    private boolean isSeenWhole(String key) {
        if (restriction.isEmpty()) {
            return true;
        }
        List<String> names = new ArrayList<>(List.of(key.split("/", -1)));
        String root = context.folders().shown(names.get(0)).replaceFirst("/+$", "");
        names.set(0, root.substring(root.lastIndexOf('/') + 1));
        return names.size() >= restriction.size()
                && names.subList(0, restriction.size()).equals(restriction);
    }

    private static boolean isWithin(String key, Set<String> tops) {
        return !tops.isEmpty() && SourceFolders.upwards(key).anyMatch(tops::contains);
    }

    /** A digest of the ids that these records have; empty if one of them has failed. */
    private static OptionalLong idsOf(List<RecordKey> records, Resolution resolution) {
        Digest ids = new Digest();
        for (RecordKey key : records) {
            int row = resolution.records().rowOf(key);
            Merged entity = resolution.findEntity(row);
            if (entity == null && row != TypedRecords.DROPPED) {
                return OptionalLong.empty();
            }
            ids.add(entity == null ? -1 : entity.id().signed());
        }
        return OptionalLong.of(ids.value());
    }
}
