package dev.grazer.convert.archive;

import dev.grazer.element.DirectoryElement;
import dev.grazer.element.Element;
import dev.grazer.element.ValueElement;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A crate's entities, linked to each other and to its files. */
final class Crate {
    private static final List<String> LISTS_OF_CHILDREN = List.of(GraphNode.HAS_PART, "variableMeasured");

    private final CrateFolder folder;
    private final Map<String, Entity> entities = new LinkedHashMap<>();

    private Crate(CrateFolder folder, List<GraphNode> nodes) {
        this.folder = folder;
        nodes.forEach(node -> entities.put(node.key(), new Entity(node)));
    }

    static Crate read(DirectoryElement top, Warnings warnings) {
        CrateFolder folder = CrateFolder.in(top, warnings);
        return new Crate(folder, CrateGraph.read(folder.metadata().file(), warnings));
    }

    List<Entity> entities() {
        return List.copyOf(entities.values());
    }

    private Optional<Entity> referredToBy(Value value) {
        return GraphNode.idOf(value).map(id -> entities.get(GraphNode.key(id)));
    }

    /** An entity as an element, named by its id. */
    final class Entity implements Element {
        private final GraphNode node;

        private Entity(GraphNode node) {
            this.node = node;
        }

        @Override
        public String name() {
            return node.id();
        }

        GraphNode node() {
            return node;
        }

        /** Its properties, its file, then its parts and variables. */
        List<Element> children(Warnings warnings) {
            List<Element> children = new ArrayList<>();
            MappingValue properties = node.properties();
            for (int i = 0; i < properties.size(); i++) {
                Optional<Entity> other = referredToBy(properties.value(i));
                children.add(
                        other.isPresent() ? other.get() : ValueElement.of(properties.name(i), properties.value(i)));
            }
            if (node.hasType(GraphNode.FILE)
                    || CrateFolder.METADATA_NAMES.contains(node.key())
                    || node.key().equals(CrateGraph.PREVIEW)) {
                children.add(folder.member(node.id()));
            }
            for (String property : LISTS_OF_CHILDREN) {
                if (properties.get(property).orElse(null) instanceof ListValue list) {
                    for (Value item : list.items()) {
                        referredToBy(item)
                                .ifPresentOrElse(children::add, () -> warnIfDangling(property, item, warnings));
                    }
                }
            }
            return children;
        }
    }

    /** An object with more than an id describes itself, and is still there as an item of its list. */
    private void warnIfDangling(String property, Value item, Warnings warnings) {
        if (item instanceof MappingValue object && object.size() == 1) {
            GraphNode.idOf(item)
                    .ifPresent(id -> warnings.warn(
                            folder.metadata().file().location(),
                            property + " lists " + Messages.quote(id) + ", which is not in the graph; it is skipped"));
        }
    }
}
