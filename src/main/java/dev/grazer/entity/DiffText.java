package dev.grazer.entity;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.grazer.text.json.JsonWriter;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Words the two diffs of a comparison for people. */
record DiffText(EntityDiff a, EntityDiff b, String labelA, String labelB) {
    String describe(@Nullable String name) {
        StringBuilder text = new StringBuilder("## Difference between the " + labelA + " and the " + labelB);
        text.append(name == null ? "" : " of " + name).append("\n\n");
        for (Attribute attribute : Attribute.values()) {
            Value ofA = a.attributes().get(attribute);
            Value ofB = b.attributes().get(attribute);
            if (ofA != null || ofB != null) {
                text.append(bothSides(attribute.label(), plain(ofA), plain(ofB)));
            }
        }
        text.append(parents(a, labelA)).append(parents(b, labelB));
        Set<String> keys = new LinkedHashSet<>(a.properties().keySet());
        keys.addAll(b.properties().keySet());
        keys.forEach(key -> text.append(property(key)));
        return text.toString();
    }

    /** A value as plain text. */
    static String plain(@Nullable Value value) {
        return value == null || value.isNull() ? "not set" : value.text();
    }

    private String property(String key) {
        Map<Attribute, Value> ofA = a.properties().get(key);
        Map<Attribute, Value> ofB = b.properties().get(key);
        if (ofA != null && ofB != null && !ofA.isEmpty()) {
            return bothSides("property " + key, json(ofA), json(ofB));
        }
        // Equal names with different ids are two properties, and each side lacks one of them.
        return (ofA == null ? "" : lacking(key, labelB)) + (ofB == null ? "" : lacking(key, labelA));
    }

    private String bothSides(String subject, String ofA, String ofB) {
        return subject + " differs:\n" + labelA + ": " + ofA + "\n" + labelB + ": " + ofB + "\n\n";
    }

    private static String lacking(String key, String label) {
        return "property " + key + " differs:\nit does not exist in the " + label + ":\n";
    }

    private static String parents(EntityDiff diff, String label) {
        return diff.parents().isEmpty()
                ? ""
                : "Parents that are only in the " + label + ":\n" + String.join(", ", diff.parents()) + "\n";
    }

    private static String json(Map<Attribute, Value> attributes) {
        Map<String, Value> members = new TreeMap<>();
        attributes.forEach((attribute, value) -> members.put(attribute.label(), value));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonWriter.open(text)) {
            json.setPrettyPrinter(new SpacedLine());
            JsonWriter.PLAIN.write(json, MappingValue.of(members));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString(UTF_8);
    }

    private static final class SpacedLine extends MinimalPrettyPrinter {
        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(", ");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(", ");
        }
    }
}
