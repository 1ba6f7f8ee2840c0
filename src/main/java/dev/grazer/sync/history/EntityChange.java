package dev.grazer.sync.history;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import dev.grazer.text.json.JsonWriter;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What happened to one Record or File, or is planned for it. Jackson writes it as the commands print it.
 *
 * @param id negative for an entity that is yet to be inserted
 * @param label its name, a File's path, or else its identifying values
 */
public record EntityChange(Action action, long id, List<String> types, String label, List<ValueChange> values)
        implements JsonSerializable {
    private static final JsonWriter VALUES = new JsonWriter((json, reference) -> {
        json.writeStartObject();
        json.writeNumberField("ref", ((Target) reference).id());
        json.writeEndObject();
    });

    public enum Action {
        INSERT,
        UPDATE,
        DELETE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One property, or the name, the description, the path or the parents.
     *
     * @param before null if the entity did not have it; likewise the state afterwards
     * @param file where the new value came from, or else the old one; null if that is not known
     */
    public record ValueChange(
            String property,
            @Nullable Measured before,
            @Nullable Measured after,
            @Nullable String file) {}

    /** A value with its unit of measurement. A multi-property is a list, and a reference a {@link Target}. */
    public record Measured(Value value, @Nullable String unit) {}

    /** The entity that a value refers to. */
    public record Target(long id, String label) implements Reference {
        @Override
        public String text() {
            return label;
        }
    }

    /** Writes the members, into an object that is open. */
    public void writeMembers(JsonGenerator json) throws IOException {
        json.writeStringField("action", action.toString());
        json.writeNumberField("id", id);
        json.writeArrayFieldStart("types");
        for (String type : types) {
            json.writeString(type);
        }
        json.writeEndArray();
        json.writeStringField("label", label);
        json.writeArrayFieldStart("values");
        for (ValueChange value : values) {
            json.writeStartObject();
            json.writeStringField("property", value.property());
            write(json, "old", value.before());
            write(json, "new", value.after());
            if (value.before() != null
                    && value.after() != null
                    && !Objects.equals(value.before().unit(), value.after().unit())) {
                json.writeStringField("old_unit", value.before().unit());
                json.writeStringField("new_unit", value.after().unit());
            }
            json.writeStringField("file", value.file());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    @Override
    public void serialize(JsonGenerator json, SerializerProvider unused) throws IOException {
        writeTo(json);
    }

    public void writeTo(JsonGenerator json) throws IOException {
        json.writeStartObject();
        writeMembers(json);
        json.writeEndObject();
    }

    @Override
    public void serializeWithType(JsonGenerator json, SerializerProvider provider, TypeSerializer unused)
            throws IOException {
        serialize(json, provider);
    }

    private static void write(JsonGenerator json, String member, @Nullable Measured state) throws IOException {
        json.writeFieldName(member);
        VALUES.write(json, state == null ? NullValue.NULL : state.value());
    }
}
