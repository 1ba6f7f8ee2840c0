package dev.grazer.store.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.entity.VersionReference;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import dev.grazer.wire.WireValues;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity as JSON, for the log of a server and for pending runs. What is unset is left out. Reading anything else is an {@link IllegalArgumentException}. */
public final class EntityJson {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private EntityJson() {}

    public static ObjectNode write(Entity entity) {
        ObjectNode json = NODES.objectNode()
                .put("id", entity.id())
                .put("role", entity.role().name());

        put(json, "name", entity.name());
        put(json, "path", entity.path());
        putMeaning(json, entity.description(), entity.datatype(), entity.unit(), entity.value());
        putOrigins(json, entity.origin() == null ? List.of() : List.of(entity.origin()));
        for (Parent parent : entity.parents()) {
            json.withArray("parents")
                    .addObject()
                    .put("id", parent.id())
                    .put("name", parent.name())
                    .put("inheritance", parent.inheritance().name());
        }
        for (Property property : entity.properties()) {
            ObjectNode use = json.withArray("properties")
                    .addObject()
                    .put("id", property.id())
                    .put("name", property.name());
            use.put("importance", property.importance().name());
            putMeaning(use, property.description(), property.datatype(), property.unit(), property.value());
            putOrigins(use, property.origins());
        }
        return json;
    }

    public static Entity read(JsonNode json) {
        Entity entity = new Entity(Role.valueOf(json.required("role").asText()))
                .setId(json.required("id").asLong())
                .setName(text(json, "name"))
                .setPath(text(json, "path"))
                .setDescription(text(json, "description"))
                .setDatatype(datatype(json))
                .setUnit(text(json, "unit"))
                .setValue(value(json.path("value")));
        origins(json).forEach(entity::setOrigin);
        for (JsonNode parent : json.path("parents")) {
            Inheritance inheritance =
                    Inheritance.valueOf(parent.required("inheritance").asText());
            entity.parents().add(new Parent(parent.required("id").asLong(), text(parent, "name"), inheritance));
        }
        json.path("properties").forEach(use -> entity.properties().add(property(use)));
        return entity;
    }

    private static void put(ObjectNode json, String member, @Nullable Object text) {
        if (text != null) {
            json.put(member, text.toString());
        }
    }

    private static void putMeaning(
            ObjectNode json,
            @Nullable String description,
            @Nullable Datatype datatype,
            @Nullable String unit,
            Value value) {
        put(json, "description", description);
        put(json, "datatype", datatype);
        put(json, "unit", unit);
        if (!value.isNull()) {
            json.set("value", node(value));
        }
    }

    private static void putOrigins(ObjectNode json, List<Origin> origins) {
        origins.forEach(origin ->
                json.withArray("origins").addArray().add(origin.file()).add(origin.node()));
    }

    /** JSON has no numbers for NaN and the infinities, so a double is text under a tag. */
    private static JsonNode node(Value value) {
        if (value instanceof ListValue list) {
            ArrayNode items = NODES.arrayNode();
            list.items().forEach(item -> items.add(node(item)));
            return items;
        }
        if (value instanceof IntegerValue integer) {
            return NODES.numberNode(integer.longValue());
        }
        if (value instanceof FloatValue number) {
            return NODES.objectNode().put("double", Double.toString(number.value()));
        }
        if (value instanceof VersionReference reference) {
            return NODES.objectNode().put("id", reference.id()).put("version", reference.version());
        }
        if (value instanceof BooleanValue truth) {
            return NODES.booleanNode(truth.value());
        }
        return value.isNull() ? NODES.nullNode() : NODES.textNode(WireValues.text(value));
    }

    private static Value value(JsonNode json) {
        return switch (json.getNodeType()) {
            case ARRAY ->
                new ListValue(json.valueStream().map(EntityJson::value).toList());
            case NUMBER -> Value.of(json.asLong());
            case BOOLEAN -> Value.of(json.asBoolean());
            case STRING -> Value.of(json.asText());
            case OBJECT ->
                json.has("double")
                        ? Value.of(Double.parseDouble(json.required("double").asText()))
                        : new VersionReference(
                                json.required("id").asLong(),
                                json.required("version").asText());
            default -> NullValue.NULL;
        };
    }

    private static Property property(JsonNode use) {
        return new Property(
                use.required("id").asLong(),
                text(use, "name"),
                text(use, "description"),
                datatype(use),
                text(use, "unit"),
                value(use.path("value")),
                Importance.valueOf(use.required("importance").asText()),
                origins(use));
    }

    private static List<Origin> origins(JsonNode json) {
        return json.path("origins")
                .valueStream()
                .map(origin -> new Origin(
                        origin.required(0).asText(), origin.required(1).asText()))
                .toList();
    }

    private static @Nullable Datatype datatype(JsonNode json) {
        String text = text(json, "datatype");
        return text == null ? null : Datatype.of(text);
    }

    private static @Nullable String text(JsonNode json, String member) {
        return json.path(member).textValue();
    }
}
