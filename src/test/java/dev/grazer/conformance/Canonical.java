package dev.grazer.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Turns records and entities into texts that are equal when only keys and free orders differ. */
public final class Canonical {
    private Canonical() {}

    /** One text for each of the document's {@code records}, with references followed to the given depth. */
    public static List<String> records(JsonNode document, int depth) {
        Map<String, String> labels = new HashMap<>();
        for (int round = 0; round < depth; round++) {
            Map<String, String> next = new HashMap<>();
            for (JsonNode record : document.get("records")) {
                byte[] text = record(record, labels).getBytes(UTF_8);
                next.put(
                        record.get("key").asText(), UUID.nameUUIDFromBytes(text).toString());
            }
            labels.putAll(next);
        }
        return document.get("records")
                .valueStream()
                .map(record -> record(record, labels))
                .toList();
    }

    /** One text for each of the document's {@code entities}. */
    public static List<String> entities(JsonNode document) {
        return document.get("entities").valueStream().map(Canonical::unordered).toList();
    }

    private static String record(JsonNode record, Map<String, String> labels) {
        List<String> properties = sorted(record.path("properties")
                .valueStream()
                .map(property -> property.get("name") + "=" + value(property.path("value"), labels) + " "
                        + value(property.path("unit"), labels)));
        return String.join(
                " ",
                record.path("role").asText("Record"),
                sorted(record.path("parents").valueStream().map(JsonNode::toString))
                        .toString(),
                "name=" + value(record.path("name"), labels),
                "description=" + value(record.path("description"), labels),
                "path=" + value(record.path("path"), labels),
                properties.toString());
    }

    private static String value(JsonNode value, Map<String, String> labels) {
        if (value.has("ref")) {
            return "->" + labels.getOrDefault(value.get("ref").asText(), "");
        }
        if (value.isArray()) {
            return value.valueStream().map(item -> value(item, labels)).toList().toString();
        }
        return value.isMissingNode() ? "null" : value.toString();
    }

    private static String unordered(JsonNode node) {
        if (node.isObject()) {
            return sorted(node.propertyStream()
                            .filter(member -> !isAbsent(member.getValue()))
                            .map(member -> member.getKey() + "=" + unordered(member.getValue())))
                    .toString();
        }
        return node.isArray()
                ? sorted(node.valueStream().map(Canonical::unordered)).toString()
                : node.toString();
    }

    private static boolean isAbsent(JsonNode node) {
        return node.isNull() || (node.isArray() && node.isEmpty());
    }

    private static List<String> sorted(Stream<String> texts) {
        return texts.sorted().toList();
    }
}
