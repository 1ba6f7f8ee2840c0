package dev.grazer.store.sqlite;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Origin;
import dev.grazer.store.sqlite.Document.Head;
import dev.grazer.store.sqlite.Document.Meaning;
import dev.grazer.store.sqlite.Document.Use;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a document as JSON, with the bare words {@code NaN} and {@code Infinity} of JSON5. What is unset is left out.
 *
 * <pre>{"name":"S-1","origin":[1,2],"parents":[101],"uses":[[102,0.8,[1,3]],[103,5,[],{"unit":"mm"}]]}</pre>
 *
 * A use is its property, its value, its origins and, if it has any, its own name, overrides and importance. An
 * origin is two {@link OriginNames}: the file and the cfood node.
 */
final class DocumentWriter {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final JsonGenerator json;
    private final OriginNames labels;

    private DocumentWriter(JsonGenerator json, OriginNames labels) {
        this.json = json;
        this.labels = labels;
    }

    static byte[] write(Document document, OriginNames labels) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        try (JsonGenerator json = JSON.createGenerator(bytes)) {
            new DocumentWriter(json, labels).write(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void write(Document document) throws IOException {
        json.writeStartObject();
        write(document.head());
        if (!document.value().isNull()) {
            json.writeFieldName("value");
            write(document.value());
        }
        json.writeArrayFieldStart("parents");
        for (long parent : document.parents()) {
            json.writeNumber(parent);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("uses");
        for (Use use : document.uses()) {
            write(use);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void write(Head head) throws IOException {
        writeIfSet("name", head.name());
        write(head.meaning());
        writeIfSet("path", head.path());
        writeIfSet("checksum", head.checksum());
        if (head.size() != null) {
            json.writeNumberField("size", head.size());
        }
        if (head.origin() != null) {
            json.writeFieldName("origin");
            write(List.of(head.origin()));
        }
    }

    private void write(Meaning meaning) throws IOException {
        writeIfSet("datatype", meaning.datatype());
        writeIfSet("unit", meaning.unit());
        writeIfSet("description", meaning.description());
    }

    private void write(Use use) throws IOException {
        json.writeStartArray();
        json.writeNumber(use.property());
        write(use.value());
        write(use.origins());
        if (use.name() != null
                || use.importance() != Importance.FIX
                || !use.overrides().equals(Meaning.NONE)) {
            json.writeStartObject();
            writeIfSet("name", use.name());
            write(use.overrides());
            writeIfSet("importance", use.importance() == Importance.FIX ? null : use.importance());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void write(List<Origin> origins) throws IOException {
        json.writeStartArray();
        for (Origin origin : origins) {
            json.writeNumber(labels.id(origin.file()));
            json.writeNumber(labels.id(origin.node()));
        }
        json.writeEndArray();
    }

    private void write(Value value) throws IOException {
        if (value instanceof IntegerValue integer) {
            json.writeNumber(integer.longValue());
        } else if (value instanceof FloatValue number) {
            json.writeNumber(number.value());
        } else if (value instanceof BooleanValue truth) {
            json.writeBoolean(truth.value());
        } else if (value instanceof ListValue list) {
            json.writeStartArray();
            for (Value item : list.items()) {
                write(item);
            }
            json.writeEndArray();
        } else if (value.isNull()) {
            json.writeNull();
        } else {
            json.writeString(value.text());
        }
    }

    private void writeIfSet(String member, @Nullable Object text) throws IOException {
        if (text != null) {
            json.writeStringField(member, text.toString());
        }
    }
}
