package dev.grazer.convert.draft;

import static java.util.Objects.requireNonNull;

import dev.grazer.convert.draft.survey.DataEntry;
import dev.grazer.convert.draft.survey.EntrySet;
import dev.grazer.convert.draft.text.NodeText;
import dev.grazer.convert.draft.text.Subtree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Keeps nodes from the files and folders that their patterns match but that they cannot read. A pattern sees only a
 * name, so if others of that name can be read, the folders on the way to the exception get nodes of their own.
 */
final class ExceptionNodes {
    private static final int MOST_NODES_APART = 10;

    /** A node, and the name of what it meets on the way to an exception. */
    private record WayStep(NodeText node, String name) {}

    private ExceptionNodes() {}

    static void add(Map<EntrySet, NodeText> nodes, Subtree top) {
        List<List<WayStep>> ways = new ArrayList<>();
        nodes.forEach((set, node) -> {
            for (DataEntry stranger : set.strangers()) {
                if (set.hasEntryNamed(stranger.name())) {
                    ways.add(way(set, stranger, nodes));
                } else {
                    node.exclude(stranger.name());
                }
            }
        });
        add(ways, top, false);
    }

    private static List<WayStep> way(EntrySet set, DataEntry stranger, Map<EntrySet, NodeText> nodes) {
        List<String> names = stranger.way();
        List<WayStep> way = new ArrayList<>();
        EntrySet level = set;
        for (int i = names.size() - 1; i >= 0; i--) {
            way.add(0, new WayStep(requireNonNull(nodes.get(level)), names.get(i)));
            level = requireNonNull(level.parent());
        }
        return way;
    }

    private static void add(List<List<WayStep>> ways, Subtree siblings, boolean isCopy) {
        byFirst(ways, WayStep::node).forEach((original, own) -> {
            NodeText node = isCopy ? siblings.replace(original) : original;
            Map<Set<List<WayStep>>, List<String>> alike = new LinkedHashMap<>();
            byFirst(own, WayStep::name).forEach((name, same) -> {
                node.exclude(name);
                if (same.get(0).size() > 1) {
                    Set<List<WayStep>> rests = same.stream()
                            .map(way -> way.subList(1, way.size()))
                            .collect(Collectors.toCollection(LinkedHashSet::new));
                    alike.computeIfAbsent(rests, unused -> new ArrayList<>()).add(name);
                }
            });
            lumped(alike).forEach((rests, names) -> {
                siblings.comment(
                        "Something in these folders cannot be read. Once it is mended, run init again, or delete this node and the (?!...) above.");
                Subtree apart = siblings.addCopy(original, names).subtree();
                apart.repeat(original.subtree());
                add(List.copyOf(rests), apart, true);
            });
        });
    }

    private static Map<Set<List<WayStep>>, List<String>> lumped(Map<Set<List<WayStep>>, List<String>> alike) {
        if (alike.size() <= MOST_NODES_APART) {
            return alike;
        }
        Set<List<WayStep>> all =
                alike.keySet().stream().flatMap(Set::stream).collect(Collectors.toCollection(LinkedHashSet::new));
        return Map.of(all, alike.values().stream().flatMap(List::stream).toList());
    }

    private static <K> Map<K, List<List<WayStep>>> byFirst(List<List<WayStep>> ways, Function<WayStep, K> key) {
        return ways.stream()
                .collect(Collectors.groupingBy(way -> key.apply(way.get(0)), LinkedHashMap::new, Collectors.toList()));
    }
}
