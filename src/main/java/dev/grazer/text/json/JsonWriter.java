package dev.grazer.text.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.io.OutputStream;

/** Writes values as JSON: dates and times as ISO 8601 text, infinities as text, NaN as null. */
public final class JsonWriter {
    /** Writes a reference as its text form. */
    public static final JsonWriter PLAIN = new JsonWriter((json, reference) -> json.writeString(reference.text()));

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    private final ReferenceWriter references;

    /** Says how a reference looks. */
    @FunctionalInterface
    public interface ReferenceWriter {
        void write(JsonGenerator json, Reference reference) throws IOException;
    }

    public JsonWriter(ReferenceWriter references) {
        this.references = references;
    }

    /** A generator of UTF-8. Closing it leaves the stream open. */
    public static JsonGenerator open(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    public void write(JsonGenerator json, Value value) throws IOException {
        if (value instanceof TextValue text) {
            json.writeString(text.text());
        } else if (value.isNull()) {
            json.writeNull();
        } else if (value instanceof BooleanValue truth) {
            json.writeBoolean(truth.value());
        } else if (value instanceof IntegerValue) {
            json.writeNumber(value.text());
        } else if (value instanceof FloatValue number) {
            writeFloat(json, number);
        } else if (value instanceof DateTimeValue time) {
            json.writeString(time.iso());
        } else if (value instanceof ListValue list) {
            json.writeStartArray();
            for (Value item : list.items()) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof MappingValue mapping) {
            json.writeStartObject();
            for (int i = 0; i < mapping.size(); i++) {
                json.writeFieldName(mapping.name(i));
                write(json, mapping.value(i));
            }
            json.writeEndObject();
        } else if (value instanceof Reference reference) {
            references.write(json, reference);
        } else {
            json.writeString(value.text());
        }
    }

    private static void writeFloat(JsonGenerator json, FloatValue number) throws IOException {
        if (Double.isNaN(number.value())) {
            json.writeNull();
        } else if (Double.isInfinite(number.value())) {
            json.writeString(number.value() > 0 ? "Infinity" : "-Infinity");
        } else {
            json.writeNumber(number.text());
        }
    }
}
