package dev.grazer.sync.intake;

import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import java.util.List;

/** Types scanned records as they come, and stages them. */
public final class RecordCollector {
    private final RecordTyping typing;
    private final UnknownNames unknown;
    private final UnitFailures failures;
    private final TypedRecords records;

    public RecordCollector(RecordTyping typing, UnknownNames unknown, UnitFailures failures, TypedRecords records) {
        this.typing = typing;
        this.unknown = unknown;
        this.failures = failures;
        this.records = records;
    }

    public void add(List<ScannedRecord> batch) {
        for (ScannedRecord scanned : batch) {
            try {
                if (!failures.hasFailed(scanned.unit()) && unknown.check(scanned) && !isDoomed(scanned.unit())) {
                    records.add(scanned.key(), typing.type(scanned));
                }
            } catch (InputException fault) {
                failures.fail(scanned.unit(), located(fault, scanned));
            }
        }
    }

    /** Takes a record that a route has dropped. */
    public void drop(RecordKey key) {
        records.drop(key);
    }

    /** The file's name alone would leave the user to search a large table for the row. */
    private static InputException located(InputException fault, ScannedRecord scanned) {
        InputException inFile = fault.orAt(SourceLocation.of(scanned.origin().file()));
        return scanned.element().isEmpty()
                ? inFile
                : new InputException(inFile.where(), inFile.problem() + " (element " + scanned.element() + ")", fault);
    }

    /** The records, once the scan has ended. */
    public TypedRecords finish() {
        unknown.report(failures);
        return records;
    }

    /** Whether all that is left to do for the unit is to gather its other unknown names. */
    private boolean isDoomed(Unit unit) {
        return !unknown.isEmpty() && (!failures.keepGoing() || unknown.concern(unit));
    }
}
