package dev.grazer.scan.replay;

import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitReport;
import dev.grazer.scan.UnitReport.Reading;
import dev.grazer.text.InputException;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts readings in the place of the units that a scan left out for them, and numbers all records as one scan's. */
final class WorkerResultPlayer implements ScanListener {
    private final Map<Unit, UnitReading> readings;
    private final ScanListener next;
    private final Set<Unit> taken;
    private final Set<Unit> read;
    private final Keys ownKeys = new Keys();
    private long lastNumber;
    private long records;

    /** It adds each unit that is not skipped to one of the two sets. */
    WorkerResultPlayer(Map<Unit, UnitReading> readings, ScanListener next, Set<Unit> taken, Set<Unit> read) {
        this.readings = readings;
        this.next = next;
        this.taken = taken;
        this.read = read;
    }

    long records() {
        return records;
    }

    @Override
    public void records(List<ScannedRecord> finished) {
        handOver(finished, ownKeys);
    }

    @Override
    public void unitFailed(Unit unit, InputException fault) {
        next.unitFailed(unit, fault);
    }

    @Override
    public void unitEnded(UnitReport report) {
        if (report.reading() == Reading.SKIPPED) {
            fill(report, ownKeys);
        } else {
            read.add(report.unit());
            next.unitEnded(withOuterRecords(report, ownKeys.of(report.outerRecords())));
        }
    }

    /** The outer records of a unit follow from its path and the cfood, so every scan lists them in the same order. */
    void play(UnitReading reading, List<RecordKey> outerRecords) {
        Keys keys = new Keys();
        List<RecordKey> theirs = reading.report().outerRecords();
        for (int i = 0; i < Math.min(theirs.size(), outerRecords.size()); i++) {
            keys.known.put(theirs.get(i), outerRecords.get(i));
        }
        reading.inner().forEach(inner -> fill(inner, keys));
        reading.failures()
                .forEach(failure ->
                        next.unitFailed(failure.unit(), new InputException(failure.where(), failure.problem(), null)));
        handOver(reading.records(), keys);
        taken.add(reading.report().unit());
        next.unitEnded(withOuterRecords(reading.report(), outerRecords));
    }

    private void fill(UnitReport place, Keys keys) {
        List<RecordKey> outerRecords = keys.of(place.outerRecords());
        UnitReading reading = readings.get(place.unit());
        if (reading == null) {
            next.unitEnded(
                    new UnitReport(place.unit(), place.outer(), Reading.SKIPPED, List.of(), List.of(), outerRecords));
        } else {
            play(reading, outerRecords);
        }
    }

    private void handOver(List<ScannedRecord> finished, Keys keys) {
        if (!finished.isEmpty()) {
            records += finished.size();
            next.records(finished.stream().map(keys::of).toList());
        }
    }

    private static UnitReport withOuterRecords(UnitReport report, List<RecordKey> outerRecords) {
        return new UnitReport(
                report.unit(),
                report.outer(),
                report.reading(),
                report.fingerprints(),
                report.unmatched(),
                outerRecords);
    }

    /** From the keys of one scan to those of the whole. */
    private final class Keys {
        private final Map<RecordKey, RecordKey> known = new HashMap<>();

        RecordKey key(RecordKey key) {
            return known.computeIfAbsent(key, unseen -> new RecordKey(++lastNumber));
        }

        List<RecordKey> of(List<RecordKey> keys) {
            return keys.stream().map(this::key).toList();
        }

        ScannedRecord of(ScannedRecord record) {
            return new ScannedRecord(
                    key(record.key()),
                    record.role(),
                    record.id(),
                    in(record.name()),
                    in(record.description()),
                    record.path(),
                    record.parents(),
                    record.properties().stream()
                            .map(it -> new ScannedProperty(it.name(), in(it.value()), it.unit(), it.origins()))
                            .toList(),
                    record.origin(),
                    record.element(),
                    record.unit());
        }

        private Value in(Value value) {
            if (value instanceof ListValue list) {
                return new ListValue(list.items().stream().map(this::in).toList());
            }
            return value instanceof RecordKey key ? key(key) : value;
        }
    }
}
