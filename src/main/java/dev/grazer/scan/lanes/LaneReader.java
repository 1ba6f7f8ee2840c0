package dev.grazer.scan.lanes;

import dev.grazer.convert.PropertyDraft;
import dev.grazer.convert.RecordDraft;
import dev.grazer.element.PathElement;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScanMonitor;
import dev.grazer.scan.ScanSummary;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitReport;
import dev.grazer.scan.trace.ScanTrace;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Reads the lanes of a scan in sequential order, numbers the finished records, and passes everything on. */
public final class LaneReader {
    private static final int BATCH = 1024;

    private final ScanListener listener;
    private final ScanMonitor monitor;
    private final List<ScanTrace> traces;
    private final Set<Unit> failedUnits = new HashSet<>();
    private final LongSupplier numbers = new AtomicLong()::incrementAndGet;

    private List<ScannedRecord> batch = new ArrayList<>();
    private long records;
    private ScanEvent.@Nullable Miss firstMiss;

    public LaneReader(ScanListener listener, ScanMonitor monitor, List<ScanTrace> traces) {
        this.listener = listener;
        this.monitor = monitor;
        this.traces = traces;
    }

    public ScanSummary collect(Lane outermost) {
        read(outermost);
        handOver();
        monitor.progress(1, records);
        return new ScanSummary(records, records > 0 || firstMiss == null ? null : firstMiss.explanation());
    }

    private void read(Lane lane) {
        for (List<ScanEvent> chunk = lane.queue().take();
                chunk != null;
                chunk = lane.queue().take()) {
            chunk.forEach(this::accept);
            // The list of a lane that has waited is in the old generation, and would keep its dead events alive.
            chunk.clear();
        }
    }

    private void accept(ScanEvent event) {
        if (event instanceof ScanEvent.Finished finished) {
            add(finished.record(), finished.unit());
        } else if (event instanceof ScanEvent.Fork fork) {
            read(fork.lane());
        } else if (event instanceof ScanEvent.UnitEnd end) {
            List<RecordKey> outerRecords =
                    end.outerRecords().stream().map(this::key).toList();
            listener.unitEnded(new UnitReport(
                    end.unit(), end.outer(), end.reading(), end.fingerprints(), end.unmatched(), outerRecords));
        } else if (event instanceof ScanEvent.Progress progress) {
            monitor.progress(progress.done(), records);
        } else if (event instanceof ScanEvent.Warning warning) {
            monitor.warn(warning.message());
        } else if (event instanceof ScanEvent.Trace trace) {
            monitor.trace(trace.line());
        } else if (event instanceof ScanEvent.Step step) {
            traces.forEach(step.call());
        } else if (event instanceof ScanEvent.Miss miss) {
            if (firstMiss == null || (miss.tried() && !firstMiss.tried())) {
                firstMiss = miss;
            }
        } else if (event instanceof ScanEvent.UnitFailure failure) {
            if (failedUnits.add(failure.unit())) {
                listener.unitFailed(failure.unit(), failure.fault());
            }
        } else if (event instanceof ScanEvent.Abort abort) {
            if (abort.failure() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) abort.failure();
        }
    }

    private void add(RecordDraft draft, Unit unit) {
        RecordKey key = key(draft);
        List<ScannedProperty> properties = new ArrayList<>(draft.properties().size());
        for (PropertyDraft property : draft.properties()) {
            properties.add(new ScannedProperty(
                    property.name(), withKeys(property.value()), property.unit(), property.origins()));
        }
        batch.add(new ScannedRecord(
                key,
                draft.role(),
                draft.id(),
                withKeys(draft.name()),
                withKeys(draft.description()),
                draft.path(),
                draft.parents(),
                List.copyOf(properties),
                draft.origin(),
                draft.element().element() instanceof PathElement
                        ? ""
                        : draft.element().toString(),
                unit));
        records++;
        if (batch.size() == BATCH) {
            handOver();
        }
    }

    private RecordKey key(RecordDraft draft) {
        return new RecordKey(draft.number(numbers));
    }

    private Value withKeys(Value value) {
        if (value instanceof RecordDraft draft) {
            return key(draft);
        }
        if (!(value instanceof ListValue list)) {
            return value;
        }
        List<Value> items = new ArrayList<>(list.items().size());
        for (Value item : list.items()) {
            items.add(withKeys(item));
        }
        return new ListValue(items);
    }

    private void handOver() {
        if (!batch.isEmpty()) {
            List<ScannedRecord> full = batch;
            batch = new ArrayList<>(BATCH);
            listener.records(full);
        }
    }
}
