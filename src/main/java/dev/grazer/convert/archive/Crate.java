package dev.grazer.convert.archive;

import dev.grazer.element.DirectoryElement;
import dev.grazer.element.Element;
import dev.grazer.element.FileElement;
import dev.grazer.element.ValueElement;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A crate's entities, linked to each other and to its files. */
final class Crate {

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
                children.add(member(node, warnings));
            }
            for (String property : GraphNode.LISTS_OF_CHILDREN) {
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

    private FileElement member(GraphNode node, Warnings warnings) {
        FileElement file = folder.member(node.id());
        if (node.hasType(GraphNode.FILE)
                && node.namesMember()
                && !Files.exists(file.file().path())) {
            warnings.warn(
                    folder.metadata().file().location(),
                    "lists the file " + Messages.quote(node.id()) + ", which the crate does not hold");
        }
        return file;
    }

    private void warnIfDangling(String property, Value item, Warnings warnings) {
        GraphNode.idOf(item)
                .ifPresent(id -> warnings.warn(
                        folder.metadata().file().location(),
                        property + " lists " + Messages.quote(id) + ", which is not in the graph; it is skipped"));
    }
}
