package dev.grazer.scan;

import dev.grazer.text.InputException;
import java.util.List;

/** Receives the result of a scan, on the thread that started it, in the order of a sequential scan. */
public interface ScanListener {
    /**
     * Takes records whose scope has closed. Inner records finish first, so a reference may name a record that comes
     * later; if that record's unit fails, it may never come.
     */
    void records(List<ScannedRecord> finished);

    /**
     * In a scan that keeps going, takes the first fault of a unit. None of that unit's records may be used, whether
     * they came before this or come after it.
     */
    void unitFailed(Unit unit, InputException fault);

    /** In a scan with a {@link UnitGate}, takes each unit that was met, failed ones too. */
    default void unitEnded(UnitReport report) {}
}
