package dev.grazer.service.kafka;

import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.scan.Fingerprint;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitReport;
import dev.grazer.scan.replay.ScanResult;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;

/** Reads what {@link ResultWriter} wrote. */
final class ResultReader {
    private final Input in;

    private ResultReader(Input in) {
        this.in = in;
    }

    static ScanResult decode(byte[] bytes) {
        return Input.read(bytes, in -> new ResultReader(in).result());
    }

    private ScanResult result() {
        return new ScanResult(
                in.number(),
                in.list(this::record),
                in.list(this::failure),
                in.list(this::report),
                Set.copyOf(in.list(this::unit)));
    }

    private ScannedRecord record() {
        return new ScannedRecord(
                key(),
                in.constant(Role.class),
                in.optional(in::number).orElse(null),
                value(),
                value(),
                in.optional(in::text).orElse(null),
                in.list(this::value),
                in.list(this::property),
                origin(),
                in.text(),
                unit());
    }

    private ScannedProperty property() {
        return new ScannedProperty(in.text(), value(), in.optional(in::text).orElse(null), in.list(this::origin));
    }

    private ScanResult.Failure failure() {
        return new ScanResult.Failure(
                unit(),
                in.optional(() -> new SourceLocation(in.text(), in.small(), in.small()))
                        .orElse(null),
                in.text());
    }

    private UnitReport report() {
        return new UnitReport(
                unit(),
                in.optional(this::unit).orElse(null),
                in.constant(UnitReport.Reading.class),
                in.list(this::fingerprint),
                in.isOfFormatOne() ? List.of() : in.list(in::text),
                in.list(this::key));
    }

    private RecordKey key() {
        return new RecordKey(in.number());
    }

    private Unit unit() {
        return new Unit(in.text(), in.text());
    }

    private Origin origin() {
        return new Origin(in.text(), in.text());
    }

    private Value value() {
        return switch (in.constant(ValueKind.class)) {
            case NULL -> NullValue.NULL;
            case TRUE -> BooleanValue.TRUE;
            case FALSE -> BooleanValue.FALSE;
            case INTEGER -> Value.of(in.number());
            case BIG_INTEGER -> IntegerValue.of(new BigInteger(in.block()));
            case FLOAT -> Value.of(Double.longBitsToDouble(in.number()));
            case TEXT -> Value.of(in.text());
            case DATE -> new DateValue(LocalDate.ofEpochDay(in.number()));
            case DATE_TIME ->
                new DateTimeValue(
                        LocalDate.ofEpochDay(in.number()).atTime(LocalTime.ofNanoOfDay(in.number())),
                        in.optional(() -> ZoneOffset.ofTotalSeconds(in.small())).orElse(null));
            case LIST -> new ListValue(in.list(this::value));
            case MAPPING ->
                new MappingValue(in.list(() -> new MappingValue.Key(in.text(), value())), in.list(this::value));
            case RECORD -> key();
        };
    }

    /** One of format 1 matches no file today, so the writer reads that unit itself. */
    private Fingerprint fingerprint() {
        return new Fingerprint(
                in.text(),
                in.constant(Fingerprint.Extent.class),
                in.number(),
                in.isOfFormatOne() ? 0 : in.number(),
                in.isOfFormatOne() ? 0 : in.number());
    }
}
