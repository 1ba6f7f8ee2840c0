package dev.grazer.model;

import static dev.grazer.text.Messages.didYouMean;
import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Datatype;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A schema, with its {@code $ref} followed, together with the name of the entity that it describes. */
record SchemaElement(Schema schema, String name) {
    private static final List<String> TYPES =
            List.of("string", "integer", "number", "boolean", "null", "object", "array");
    private static final List<String> IGNORED = List.of("allOf", "anyOf", "oneOf", "if", "prefixItems");

    /** Which kind of entity an element gives. An integer enum is a scalar. */
    enum Kind {
        SCALAR,
        ENUM,
        OBJECT,
        ARRAY
    }

    /** The element under its title, or without one under the given name. */
    static SchemaElement of(Schema written, String untitledName) {
        SchemaElement element = new SchemaElement(written.resolved(untitledName), untitledName);
        return element.named(element.title().orElse(untitledName));
    }

    SchemaElement named(String other) {
        return new SchemaElement(schema, other);
    }

    Place place() {
        return schema.place(name);
    }

    boolean has(String keyword) {
        return schema.child(keyword).isPresent();
    }

    Optional<String> title() {
        return schema.text("title", name).filter(title -> !title.isEmpty());
    }

    @Nullable
    String description() {
        return schema.text("description", name).orElse(null);
    }

    Map<String, Schema> properties() {
        return schema.members("properties", name);
    }

    Map<String, Schema> patterns() {
        return schema.members("patternProperties", name);
    }

    Set<String> required() {
        List<Value> keys = schema.list("required", name);
        for (Value key : keys) {
            if (!(key instanceof TextValue)) {
                throw place().fault("required must list keys as texts, not " + quote(key.text()));
            }
        }
        return keys.stream().map(Value::text).collect(Collectors.toSet());
    }

    List<String> enumNames() {
        return schema.list("enum", name).stream().map(Value::text).distinct().toList();
    }

    /** What an array holds, under the array's name; empty if the schema does not say. */
    Optional<SchemaElement> items() {
        return schema.child("items")
                .map(items -> items.resolved(name))
                .filter(items -> !items.value().equals(BooleanValue.TRUE)
                        && !items.value().equals(MappingValue.EMPTY))
                .map(items -> new SchemaElement(items, name));
    }

    /** Every type that the element states. */
    List<String> types() {
        List<Value> written = schema.child("type")
                .map(type -> type.value() instanceof ListValue list ? list.items() : List.of(type.value()))
                .orElse(List.of());
        for (Value type : written) {
            if (!TYPES.contains(type.text())) {
                throw place().fault("the type " + quote(type.text()) + " is none of " + String.join(", ", TYPES)
                        + didYouMean(type.text(), TYPES));
            }
        }
        return written.stream().map(Value::text).toList();
    }

    /** The one type, stated or implied. The values of an enum without a type are taken as text. */
    String type() {
        if (!has("type")) {
            return impliedType();
        }
        List<String> types = new ArrayList<>(types());
        if (types.size() == 2) {
            types.remove("null");
        }
        if (types.size() != 1) {
            throw place().fault("the type must be one type, with or without \"null\", not " + types());
        }
        return types.get(0);
    }

    private String impliedType() {
        if (has("enum")) {
            return "string";
        }
        if (has("properties") || has("patternProperties")) {
            return "object";
        }
        if (has("items")) {
            return "array";
        }
        throw place().fault("has no \"type\", and nothing that implies one");
    }

    Kind kind() {
        String type = type();
        if (has("enum") && !type.equals("integer")) {
            return Kind.ENUM;
        }
        return switch (type) {
            case "object" -> Kind.OBJECT;
            case "array" -> Kind.ARRAY;
            default -> Kind.SCALAR;
        };
    }

    /** Whether this is an array, in a way that does not insist on a proper type. */
    boolean looksLikeArray() {
        return lenientKind().filter(Kind.ARRAY::equals).isPresent();
    }

    /** The kind, of an element that is not read and so need not have one. */
    Optional<Kind> lenientKind() {
        try {
            return Optional.of(kind());
        } catch (InputException noProperType) {
            return Optional.empty();
        }
    }

    Datatype scalarDatatype() {
        String format = schema.text("format", name).orElse("");
        return switch (type()) {
            case "integer" -> Datatype.INTEGER;
            case "number" -> Datatype.DOUBLE;
            case "boolean" -> Datatype.BOOLEAN;
            case "string" -> format.equals("date") || format.equals("date-time") ? Datatype.DATETIME : Datatype.TEXT;
            default -> Datatype.TEXT;
        };
    }

    /** Refuses keywords in the wrong shape, whatever the type, and warns of those that a model cannot express. */
    void check(Warnings warnings) {
        schema.as(MappingValue.class, "the schema", "an object with a \"type\"", name);
        Stream.of("title", "description", "format").forEach(keyword -> schema.text(keyword, name));
        Stream.of("properties", "patternProperties").forEach(keyword -> schema.members(keyword, name));
        Stream.of("enum", "required").forEach(keyword -> schema.list(keyword, name));
        schema.child("items")
                .filter(items -> !(items.value() instanceof BooleanValue))
                .ifPresent(items -> items.as(MappingValue.class, "items", "one schema", name));
        IGNORED.stream().filter(this::has).forEach(keyword -> place().warn(warnings, quote(keyword) + " is ignored"));
        if (schema.child("additionalProperties")
                .filter(child -> child.value() instanceof MappingValue)
                .isPresent()) {
            place().warn(warnings, "the schema under \"additionalProperties\" is ignored");
        }
    }
}
