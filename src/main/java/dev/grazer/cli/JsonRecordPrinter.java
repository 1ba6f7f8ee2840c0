package dev.grazer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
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
        json.writeNumberField("key", record.key());
        json.writeStringField("role", record.role().label());
        writeIfSet("name", record.name());
        writeIfSet("description", record.description());
        if (record.path() != null) {
            json.writeStringField("path", record.path());
        }
        if (withOrigins && record.origin() != null) {
            json.writeFieldName("origin");
            write(record.origin());
        }
        json.writeArrayFieldStart("parents");
        for (Value parent : record.parents()) {
            VALUES.write(json, parent);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("properties");
        for (ScannedProperty property : record.properties()) {
            write(property);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void write(ScannedProperty property) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", property.name());
        json.writeFieldName("value");
        VALUES.write(json, property.value());
        if (property.unit() != null) {
            json.writeStringField("unit", property.unit());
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

    private void writeIfSet(String member, Value value) throws IOException {
        if (!value.isNull()) {
            json.writeFieldName(member);
            VALUES.write(json, value);
        }
    }

    private static void writeReference(JsonGenerator json, Reference reference) throws IOException {
        json.writeStartObject();
        json.writeNumberField("ref", ((RecordKey) reference).number());
        json.writeEndObject();
    }

    @Override
    public void close() throws IOException {
        json.writeRaw("\n]}\n");
        json.close();
    }
}
