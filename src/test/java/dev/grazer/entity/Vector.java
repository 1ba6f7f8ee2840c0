package dev.grazer.entity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.grazer.Grazer;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One example of entity-utilities.json: two entities, and what comparing or merging them gives. */
final class Vector {
    private final JsonNode json;
    private final Map<String, Entity> referenced = new HashMap<>();

    private Vector(JsonNode json) {
        this.json = json;
    }

    static List<Vector> of(String operation) throws IOException {
        try (InputStream file = Vector.class.getResourceAsStream("entity-utilities.json")) {
            return Grazer.JSON
                    .readTree(file)
                    .get("vectors")
                    .valueStream()
                    .filter(vector -> vector.get("op").asText().equals(operation))
                    .map(Vector::new)
                    .toList();
        }
    }

    JsonNode member(String name) {
        return json.path(name);
    }

    boolean flag(String name, boolean standard) {
        return json.path("flags").path(name).asBoolean(standard);
    }

    Entity entity(String member) {
        return entity(json.get(member));
    }

    EntityDiff diff(String side) {
        ObjectNode diff = json.get("diff").get(side).deepCopy();
        List<String> parents =
                diff.path("parents").valueStream().map(JsonNode::asText).toList();
        Map<String, Map<Attribute, Value>> properties = new LinkedHashMap<>();
        diff.path("properties").forEachEntry((key, attributes) -> properties.put(key, attributes(attributes)));
        return new EntityDiff(attributes(diff.without(List.of("parents", "properties"))), parents, properties);
    }

    @Override
    public String toString() {
        return json.get("about").asText();
    }

    private Map<Attribute, Value> attributes(JsonNode members) {
        Map<Attribute, Value> attributes = new EnumMap<>(Attribute.class);
        members.forEachEntry(
                (name, value) -> attributes.put(Attribute.valueOf(name.toUpperCase(Locale.ROOT)), value(value)));
        return attributes;
    }

    private Entity entity(JsonNode node) {
        Role role = Arrays.stream(Role.values())
                .filter(it -> it.label().equals(node.path("role").asText("Record")))
                .findFirst()
                .orElseThrow();
        Entity entity = new Entity(role)
                .setId(id(node))
                .setName(node.path("name").textValue())
                .setDescription(node.path("description").textValue())
                .setDatatype(datatype(node))
                .setUnit(node.path("unit").textValue())
                .setValue(value(node.path("value")))
                .setPath(node.path("path").textValue());
        for (JsonNode parent : node.path("parents")) {
            entity.parents().add(new Parent(id(parent), parent.path("name").textValue(), Inheritance.NONE));
        }
        node.path("properties").forEach(property -> entity.properties().add(property(property)));
        return entity;
    }

    private Property property(JsonNode node) {
        return Property.named(node.path("name").textValue())
                .withId(id(node))
                .withDescription(node.path("description").textValue())
                .withDatatype(datatype(node))
                .withUnit(node.path("unit").textValue())
                .withValue(value(node.path("value")))
                .withImportance(Importance.valueOf(node.path("importance").asText("FIX")));
    }

    private Value value(JsonNode node) {
        return switch (node.getNodeType()) {
            case ARRAY -> new ListValue(node.valueStream().map(this::value).toList());
            case OBJECT -> referenced(node.get("ref").asText());
            case NUMBER -> node.isIntegralNumber() ? Value.of(node.longValue()) : Value.of(node.doubleValue());
            case BOOLEAN -> Value.of(node.booleanValue());
            case STRING -> Value.of(node.textValue());
            default -> NullValue.NULL;
        };
    }

    private Entity referenced(String key) {
        if (!referenced.containsKey(key)) {
            referenced.put(key, entity(json.get("entities").get(key)));
        }
        return referenced.get(key);
    }

    private static Long id(JsonNode node) {
        return node.has("id") ? node.get("id").longValue() : null;
    }

    private static Datatype datatype(JsonNode node) {
        return node.has("datatype") ? Datatype.of(node.get("datatype").asText()) : null;
    }
}
