package dev.grazer.scan.routes;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The nodes of a subtree that are worth a try on an element of some name. Every row of a table repeats its column
 * names, so a cell costs the same however many nodes there are for the other columns.
 */
final class NodesByName {
    private static final int MOST_NAMES = 4096;
    private static final int LONGEST_NAME = 256;

    private final NodeProcessor<?>[] all;
    private final boolean dependOnName;
    private final Map<String, NodeProcessor<?>[]> byName = new ConcurrentHashMap<>();

    NodesByName(List<NodeProcessor<?>> nodes) {
        all = nodes.toArray(new NodeProcessor<?>[0]);
        dependOnName = nodes.stream().anyMatch(NodeProcessor::matchesByName);
    }

    NodeProcessor<?>[] all() {
        return all;
    }

    /** In the cfood's order. */
    NodeProcessor<?>[] forName(String name) {
        if (!dependOnName) {
            return all;
        }
        NodeProcessor<?>[] known = byName.get(name);
        return known != null ? known : learn(name);
    }

    private NodeProcessor<?>[] learn(String name) {
        if (name.length() > LONGEST_NAME || byName.size() >= MOST_NAMES) {
            return all;
        }
        NodeProcessor<?>[] worthATry =
                Stream.of(all).filter(node -> node.mayMatch(name)).toArray(NodeProcessor<?>[]::new);
        byName.put(name, worthATry);
        return worthATry;
    }
}
