package dev.grazer.convert.archive;

import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One entry of a crate's {@code @graph}.
 *
 * @param properties {@code @id}, {@code @type}, then the others in the file's order
 */
record GraphNode(String id, MappingValue properties) {
    static final String ID = "@id";
    static final String TYPE = "@type";
    static final String HAS_PART = "hasPart";
    static final String FILE = "File";
    static final String DATASET = "Dataset";

    static final List<String> LISTS_OF_CHILDREN = List.of(HAS_PART, "variableMeasured");

    private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:");

    static GraphNode of(String id, MappingValue written) {
        Map<String, Value> properties = new LinkedHashMap<>();
        properties.put(ID, Value.of(id));
        written.get(TYPE).ifPresent(type -> properties.put(TYPE, type));
        for (int i = 0; i < written.size(); i++) {
            properties.putIfAbsent(written.name(i), plain(written.value(i)));
        }
        return new GraphNode(id, MappingValue.of(properties));
    }

    /** Unwraps each {@code {"@value": v}}. */
    private static Value plain(Value value) {
        if (value instanceof ListValue list) {
            return new ListValue(list.items().stream().map(GraphNode::plain).toList());
        }
        if (!(value instanceof MappingValue object)) {
            return value;
        }
        return object.get("@value")
                .filter(literal -> object.get(ID).isEmpty())
                .orElseGet(() -> new MappingValue(
                        object.keys(),
                        object.values().stream().map(GraphNode::plain).toList()));
    }

    /** The {@code @id} of an object that has one. */
    static Optional<String> idOf(Value value) {
        return value instanceof MappingValue object
                ? object.get(ID)
                        .filter(id -> id instanceof TextValue || id instanceof IntegerValue)
                        .map(Value::text)
                : Optional.empty();
    }

    /** What all spellings of an id have in common. */
    static String key(String id) {
        if (isUrl(id)) {
            return id.endsWith("/") ? id.substring(0, id.length() - 1) : id;
        }
        return (id.startsWith("/") ? "/" : "") + String.join("/", MemberPaths.steps(id));
    }

    private static boolean isUrl(String id) {
        return URL.matcher(id).lookingAt();
    }

    /** Whether the id is a path, and not a URL or a name within the graph. */
    boolean namesMember() {
        return !isUrl(id) && !id.startsWith("#");
    }

    String key() {
        return key(id);
    }

    /** The property's items; a single value counts as one. */
    List<Value> all(String property) {
        return properties
                .get(property)
                .map(value -> value instanceof ListValue list ? list.items() : List.of(value))
                .orElse(List.of());
    }

    boolean hasType(String type) {
        return all(TYPE).contains(Value.of(type));
    }

    /** This node with the id that a file or dataset has by convention. */
    GraphNode tidied() {
        if (hasType(FILE)) {
            return isUrl(id) ? this : withId(key());
        }
        return hasType(DATASET) ? withId(key().isEmpty() ? "./" : key() + "/") : this;
    }

    private GraphNode withId(String newId) {
        return new GraphNode(newId, changed(ID, Optional.of(Value.of(newId))));
    }

    /** This node, with the properties that only the other has. */
    GraphNode completedBy(GraphNode other) {
        Map<String, Value> all = entriesOf(properties);
        entriesOf(other.properties).forEach(all::putIfAbsent);
        return of(id, MappingValue.of(all));
    }

    static Map<String, Value> entriesOf(MappingValue object) {
        Map<String, Value> entries = new LinkedHashMap<>();
        for (int i = 0; i < object.size(); i++) {
            entries.put(object.name(i), object.value(i));
        }
        return entries;
    }

    GraphNode withParts(List<GraphNode> parts) {
        List<Value> references = parts.stream()
                .<Value>map(part -> MappingValue.of(Map.of(ID, Value.of(part.id()))))
                .toList();
        return new GraphNode(
                id, changed(HAS_PART, parts.isEmpty() ? Optional.empty() : Optional.of(new ListValue(references))));
    }

    private MappingValue changed(String property, Optional<Value> value) {
        Map<String, Value> entries = entriesOf(properties);
        value.ifPresentOrElse(present -> entries.put(property, present), () -> entries.remove(property));
        return MappingValue.of(entries);
    }
}
