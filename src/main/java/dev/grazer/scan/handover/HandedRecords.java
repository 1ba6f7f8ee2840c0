package dev.grazer.scan.handover;

import dev.grazer.entity.Origin;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitReport;
import dev.grazer.text.UserFile;
import java.util.List;

/**
 * Records that a program hands over in place of a scan. They are one unit, which is never skipped.
 *
 * @param file what they were read from, or what stands for that in messages and in the ledger
 */
public record HandedRecords(UserFile file, List<ScannedRecord> records) {
    private static final int BATCH = 1024;

    public HandedRecords {
        file = new UserFile(file.path().toAbsolutePath().normalize(), file.shown());
        records = List.copyOf(records);
    }

    static Unit unitOf(UserFile file) {
        return new Unit(file.shown(), "");
    }

    static Origin originOf(UserFile file) {
        return new Origin(file.shown(), "records");
    }

    /** Tells the listener what a scan would. */
    public void replay(ScanListener listener) {
        for (int start = 0; start < records.size(); start += BATCH) {
            listener.records(records.subList(start, Math.min(start + BATCH, records.size())));
        }
        listener.unitEnded(
                new UnitReport(unitOf(file), null, UnitReport.Reading.UNREPEATABLE, List.of(), List.of(), List.of()));
    }
}
