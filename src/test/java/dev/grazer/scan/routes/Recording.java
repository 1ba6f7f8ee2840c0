package dev.grazer.scan.routes;

import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScanMonitor;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.text.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All that a scan told its listener and its monitor. */
final class Recording implements ScanListener, ScanMonitor {
    final List<ScannedRecord> records = new ArrayList<>();
    final Map<Unit, String> failures = new LinkedHashMap<>();
    final List<String> warnings = new ArrayList<>();

    static Recording of(Scanner scanner, ScanRequest request) {
        Recording recording = new Recording();
        scanner.scan(request, recording, recording);
        return recording;
    }

    @Override
    public void records(List<ScannedRecord> finished) {
        records.addAll(finished);
    }

    @Override
    public void unitFailed(Unit unit, InputException fault) {
        failures.put(unit, fault.getMessage());
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
