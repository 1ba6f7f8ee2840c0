package dev.grazer.service.kafka;

import dev.grazer.entity.Origin;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitReport;
import dev.grazer.scan.replay.ScanResult;
import dev.grazer.text.GrazerException;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;

/** Turns a result into the bytes that {@link ResultReader} reads. */
final class ResultWriter {
    private final Output out = new Output();

    private ResultWriter() {}

    static byte[] encode(ScanResult result) {
        ResultWriter writer = new ResultWriter();
        writer.out.number(result.setup());
        writer.out.list(result.records(), writer::record);
        writer.out.list(result.failures(), writer::failure);
        writer.out.list(result.reports(), writer::report);
        writer.out.list(result.gated(), writer::unit);
        return writer.out.bytes();
    }

    private void record(ScannedRecord record) {
        out.number(record.key().number()).constant(record.role()).optional(record.id(), out::number);
        value(record.name());
        value(record.description());
        out.optional(record.path(), out::text);
        out.list(record.parents(), this::value);
        out.list(record.properties(), property -> {
            out.text(property.name());
            value(property.value());
            out.optional(property.unit(), out::text);
            out.list(property.origins(), this::origin);
        });
        origin(record.origin());
        out.text(record.element());
        unit(record.unit());
    }

    private void failure(ScanResult.Failure failure) {
        unit(failure.unit());
        out.optional(
                failure.where(),
                where -> out.text(where.file()).number(where.line()).number(where.column()));
        out.text(failure.problem());
    }

    private void report(UnitReport report) {
        unit(report.unit());
        out.optional(report.outer(), this::unit);
        out.constant(report.reading());
        out.list(
                report.fingerprints(),
                print -> out.text(print.path())
                        .constant(print.extent())
                        .number(print.digest())
                        .number(print.inode())
                        .number(print.look()));
        out.list(report.unmatched(), out::text);
        out.list(report.outerRecords(), key -> out.number(key.number()));
    }

    private void unit(Unit unit) {
        out.text(unit.path()).text(unit.node());
    }

    private void origin(Origin origin) {
        out.text(origin.file()).text(origin.node());
    }

    private void value(Value value) {
        if (value instanceof TextValue text) {
            out.constant(ValueKind.TEXT).text(text.text());
        } else if (value instanceof IntegerValue integer && integer.fitsLong()) {
            out.constant(ValueKind.INTEGER).number(integer.longValue());
        } else if (value instanceof IntegerValue integer) {
            out.constant(ValueKind.BIG_INTEGER).block(integer.bigValue().toByteArray());
        } else if (value instanceof FloatValue number) {
            out.constant(ValueKind.FLOAT).number(Double.doubleToRawLongBits(number.value()));
        } else if (value instanceof BooleanValue) {
            out.constant(value == BooleanValue.TRUE ? ValueKind.TRUE : ValueKind.FALSE);
        } else if (value instanceof DateValue date) {
            out.constant(ValueKind.DATE).number(date.date().toEpochDay());
        } else if (value instanceof DateTimeValue moment) {
            out.constant(ValueKind.DATE_TIME).number(moment.time().toLocalDate().toEpochDay());
            out.number(moment.time().toLocalTime().toNanoOfDay());
            out.optional(moment.offset(), offset -> out.number(offset.getTotalSeconds()));
        } else if (value instanceof ListValue list) {
            out.constant(ValueKind.LIST).list(list.items(), this::value);
        } else if (value instanceof MappingValue mapping) {
            out.constant(ValueKind.MAPPING).list(mapping.keys(), key -> {
                out.text(key.name());
                value(key.typed());
            });
            out.list(mapping.values(), this::value);
        } else if (value instanceof RecordKey key) {
            out.constant(ValueKind.RECORD).number(key.number());
        } else if (value.isNull()) {
            out.constant(ValueKind.NULL);
        } else {
            throw new GrazerException(
                    "a reference of the kind " + value.getClass().getName() + " cannot be sent");
        }
    }
}
