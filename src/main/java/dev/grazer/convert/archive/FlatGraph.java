package dev.grazer.convert.archive;

import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Reads the entries of a graph as if it were flat, as the standard demands: an entity that is written out where it
 * should only be referred to is an entity too, and each has an id.
 */
final class FlatGraph {
    private final Warnings warnings;
    private final List<GraphNode> nested = new ArrayList<>();
    private int unnamed;

    FlatGraph(Warnings warnings) {
        this.warnings = warnings;
    }

    GraphNode read(MappingValue entry) {
        String id = GraphNode.idOf(entry).orElseGet(this::newId);
        Map<String, Value> properties = GraphNode.entriesOf(entry);
        for (String property : GraphNode.LISTS_OF_CHILDREN) {
            properties.computeIfPresent(property, (name, value) -> lift(value, name.equals(GraphNode.HAS_PART)));
        }
        if (CrateFolder.METADATA_NAMES.contains(GraphNode.key(id))) {
            properties.computeIfPresent("about", (name, root) -> lift(root, true));
        }
        return GraphNode.of(id, MappingValue.of(properties));
    }

    /** The entities that were found inside the entries. */
    List<GraphNode> nested() {
        return nested;
    }

    /**
     * The value stays where it is, so that nodes for lists and dicts still find it. Many notebooks write their variables
     * without ids, as plain items.
     */
    private Value lift(Value value, boolean evenWithoutId) {
        if (value instanceof ListValue list) {
            return new ListValue(
                    list.items().stream().map(item -> lift(item, evenWithoutId)).toList());
        }
        if (!(value instanceof MappingValue object) || !describesEntity(object, evenWithoutId)) {
            return value;
        }
        int place = nested.size();
        GraphNode node = read(object);
        nested.add(place, node);
        return GraphNode.idOf(object).isPresent() ? object : node.properties();
    }

    private static boolean describesEntity(MappingValue object, boolean evenWithoutId) {
        return GraphNode.idOf(object).isPresent()
                ? object.size() > 1
                : evenWithoutId
                        && object.get(GraphNode.TYPE).isPresent()
                        && object.get("@value").isEmpty();
    }

    private String newId() {
        if (++unnamed == 1) {
            warnings.warn("an entity has no \"@id\"; such entities are numbered in the file's order, from #unnamed-1");
        }
        return "#unnamed-" + unnamed;
    }
}
