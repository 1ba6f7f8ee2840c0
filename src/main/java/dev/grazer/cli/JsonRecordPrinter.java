package dev.grazer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.grazer.convert.table.row.Row;
import dev.grazer.entity.Origin;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.text.json.JsonWriter;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.io.OutputStream;

/** Prints {@code {"records": [...]}}, with each record on a line of its own. */
final class JsonRecordPrinter implements RecordPrinter {
    private static final JsonWriter VALUES = new JsonWriter(JsonRecordPrinter::writeReference);

    // Encoded once, since they make up most of the output.
    private static final SerializedString KEY = new SerializedString("key");
    private static final SerializedString ROLE = new SerializedString("role");
    private static final SerializedString NAME = new SerializedString("name");
    private static final SerializedString DESCRIPTION = new SerializedString("description");
    private static final SerializedString PATH = new SerializedString("path");
    private static final SerializedString PARENTS = new SerializedString("parents");
    private static final SerializedString PROPERTIES = new SerializedString("properties");
    private static final SerializedString VALUE = new SerializedString("value");
    private static final SerializedString UNIT = new SerializedString("unit");
    private static final SerializedString REF = new SerializedString("ref");

    private final JsonGenerator json;
    private final boolean withOrigins;
    private String separator = "\n";

    JsonRecordPrinter(OutputStream out, boolean withOrigins) throws IOException {
        this.withOrigins = withOrigins;
        json = JsonWriter.open(out);
        json.setRootValueSeparator(null);
        json.writeRaw("{\"records\":[");
    }

    @Override
    public void print(Row record) throws IOException {
        json.writeRaw(separator);
        separator = ",\n";
        json.writeStartObject();
        json.writeFieldName(KEY);
        json.writeNumber(record.key());
        json.writeFieldName(ROLE);
        json.writeString(record.role().label());
        if (record.id() != null) {
            json.writeNumberField("id", record.id());
        }
        writeIfSet(NAME, record.name());
        writeIfSet(DESCRIPTION, record.description());
        if (record.path() != null) {
            json.writeFieldName(PATH);
            json.writeString(record.path());
        }
        if (withOrigins && record.origin() != null) {
            json.writeFieldName("origin");
            write(record.origin());
        }
        json.writeFieldName(PARENTS);
        json.writeStartArray();
        for (Value parent : record.parents()) {
            VALUES.write(json, parent);
        }
        json.writeEndArray();
        json.writeFieldName(PROPERTIES);
        json.writeStartArray();
        for (ScannedProperty property : record.properties()) {
            write(property);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void write(ScannedProperty property) throws IOException {
        json.writeStartObject();
        json.writeFieldName(NAME);
        json.writeString(property.name());
        json.writeFieldName(VALUE);
        VALUES.write(json, property.value());
        if (property.unit() != null) {
            json.writeFieldName(UNIT);
            json.writeString(property.unit());
        }
        if (withOrigins) {
            json.writeArrayFieldStart("origins");
            for (Origin origin : property.origins()) {
                write(origin);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void write(Origin origin) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", origin.file());
        json.writeStringField("node", origin.node());
        json.writeEndObject();
    }

    private void writeIfSet(SerializedString member, Value value) throws IOException {
        if (!value.isNull()) {
            json.writeFieldName(member);
            VALUES.write(json, value);
        }
    }

    private static void writeReference(JsonGenerator json, Reference reference) throws IOException {
        json.writeStartObject();
        json.writeFieldName(REF);
        json.writeNumber(((RecordKey) reference).number());
        json.writeEndObject();
    }

    @Override
    public void close() throws IOException {
        json.writeRaw("\n]}\n");
        json.close();
    }
}
