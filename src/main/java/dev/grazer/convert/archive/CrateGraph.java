package dev.grazer.convert.archive;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.json.JsonReader;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a crate's metadata file as plain JSON, and puts its entities in order. */
final class CrateGraph {
    static final String PREVIEW = "ro-crate-preview.html";

    /** A crate that states no version follows the newest rules. */
    private static final Pattern BEFORE_VERSION_1_2 =
            Pattern.compile("https?://w3id\\.org/ro/crate/(0\\.\\d+|1\\.[01])(?!\\d)");

    private static final int MEMORY_PER_BYTE = 16;

    private final UserFile file;

    /** By key, in the file's order. A node leaves when it gets its place. */
    private final Map<String, GraphNode> unplaced = new LinkedHashMap<>();

    private CrateGraph(UserFile file) {
        this.file = file;
    }

    /** The root, the descriptor, the preview, the data entities, then all others. */
    static List<GraphNode> read(UserFile file, Warnings warnings) {
        // A small archive can hold a huge graph, and running out of memory would not name it.
        if (file.path().toFile().length() > Runtime.getRuntime().maxMemory() / MEMORY_PER_BYTE) {
            throw new InputException(
                    file.location(), "is too large for the memory; allow more, for example with JAVA_OPTS=-Xmx4g");
        }
        CrateGraph graph = new CrateGraph(file);
        graph.load(warnings);
        return graph.ordered();
    }

    private void load(Warnings warnings) {
        if (!(JsonReader.read(file, warnings) instanceof MappingValue document
                && document.get("@graph").orElse(null) instanceof ListValue graph)) {
            throw fault("there is no list under \"@graph\"");
        }
        FlatGraph flat = new FlatGraph(message -> warnings.warn(file.location(), message));
        for (int i = 0; i < graph.items().size(); i++) {
            if (!(graph.items().get(i) instanceof MappingValue entry)) {
                throw fault("entry " + (i + 1) + " of \"@graph\" is no object");
            }
            GraphNode node = flat.read(entry);
            GraphNode earlier = unplaced.put(node.key(), node);
            if (earlier != null && !earlier.equals(node)) {
                warnings.warn(
                        file.location(),
                        "entries with the id " + Messages.quote(node.id()) + " differ; the last one counts");
            }
        }
        flat.nested().forEach(node -> unplaced.merge(node.key(), node, GraphNode::completedBy));
    }

    private List<GraphNode> ordered() {
        GraphNode descriptor = CrateFolder.METADATA_NAMES.stream()
                .filter(unplaced::containsKey)
                .findFirst()
                .or(() -> unplaced.keySet().stream()
                        .filter(CrateGraph::namesMetadata)
                        .findFirst())
                .map(unplaced::remove)
                .orElseThrow(() -> fault("no entity has the id \"ro-crate-metadata.json\", which names the root"));
        GraphNode root = descriptor.all("about").stream()
                .flatMap(about -> GraphNode.idOf(about).stream())
                .findFirst()
                .map(id -> unplaced.remove(GraphNode.key(id)))
                .orElseThrow(() -> fault("the root is missing: \"about\" of " + Messages.quote(descriptor.id())
                        + " leads to no entity"));
        GraphNode preview = unplaced.remove(PREVIEW);
        List<GraphNode> data = dataEntities(root, isBeforeVersion12(descriptor));

        List<GraphNode> all = new ArrayList<>(List.of(root.tidied().withParts(data), descriptor));
        if (preview != null) {
            all.add(preview);
        }
        all.addAll(data);
        all.addAll(unplaced.values());
        return all;
    }

    /** A crate that was published on the web may give its descriptor a URL. */
    private static boolean namesMetadata(String key) {
        return CrateFolder.METADATA_NAMES.contains(key.substring(key.lastIndexOf('/') + 1));
    }

    private static boolean isBeforeVersion12(GraphNode descriptor) {
        return descriptor.all("conformsTo").stream()
                .map(standard -> GraphNode.idOf(standard).orElseGet(standard::text))
                .anyMatch(id -> BEFORE_VERSION_1_2.matcher(id).lookingAt());
    }

    /** Depth first, with a stack of its own, since a chain of parts may be as long as the graph. */
    private List<GraphNode> dataEntities(GraphNode root, boolean anyPartIsData) {
        List<GraphNode> data = new ArrayList<>();
        Deque<Iterator<Value>> open = new ArrayDeque<>();
        open.push(root.all(GraphNode.HAS_PART).iterator());
        while (!open.isEmpty()) {
            if (!open.element().hasNext()) {
                open.pop();
                continue;
            }
            GraphNode part = GraphNode.idOf(open.element().next())
                    .map(id -> unplaced.get(GraphNode.key(id)))
                    .orElse(null);
            if (part != null && (anyPartIsData || isFileOrDataset(part))) {
                unplaced.remove(part.key());
                data.add(part.tidied());
                if (part.properties().get(GraphNode.TYPE).equals(Optional.of(Value.of(GraphNode.DATASET)))) {
                    open.push(part.all(GraphNode.HAS_PART).iterator());
                }
            }
        }
        return data;
    }

    private static boolean isFileOrDataset(GraphNode node) {
        return !node.id().startsWith("#") && (node.hasType(GraphNode.FILE) || node.hasType(GraphNode.DATASET));
    }

    private InputException fault(String problem) {
        return new InputException(file.location(), "not the metadata of an RO-Crate: " + problem);
    }
}
