package dev.grazer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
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
    private String separator = "\n";

    JsonRecordPrinter(OutputStream out) throws IOException {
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
