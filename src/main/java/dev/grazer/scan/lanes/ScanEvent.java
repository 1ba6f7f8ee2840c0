package dev.grazer.scan.lanes;

import dev.grazer.convert.RecordDraft;
import dev.grazer.scan.Fingerprint;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitReport;
import dev.grazer.scan.trace.ScanTrace;
import dev.grazer.text.InputException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a scanning thread tells the one that collects. */
public sealed interface ScanEvent {
    record Finished(RecordDraft record, Unit unit) implements ScanEvent {}

    record Warning(String message) implements ScanEvent {}

    record Trace(String line) implements ScanEvent {}

    /** One call to make on each trace. */
    record Step(Consumer<ScanTrace> call) implements ScanEvent {}

    record Progress(double done) implements ScanEvent {}

    /** All that this other lane holds belongs here. */
    record Fork(Lane lane) implements ScanEvent {}

    record UnitFailure(Unit unit, InputException fault) implements ScanEvent {}

    record UnitEnd(
            Unit unit,
            @Nullable Unit outer,
            UnitReport.Reading reading,
            List<Fingerprint> fingerprints,
            List<String> unmatched,
            List<RecordDraft> outerRecords)
            implements ScanEvent {}

    /** The scan ends with this. */
    record Abort(Throwable failure) implements ScanEvent {}

    /**
     * An element that no node matched.
     *
     * @param tried whether a node accepted its kind, so that a pattern is to blame
     */
    record Miss(String explanation, boolean tried) implements ScanEvent {}
}
