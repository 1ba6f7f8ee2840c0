package dev.grazer.cql;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says which definitions of a data model a property in a query stands for. */
public final class Subtypes {
    private final Map<String, List<Long>> byNameOrId = new HashMap<>();
    private final Map<Long, List<Long>> children = new HashMap<>();

    /** Takes every RecordType and Property of a store. */
    public Subtypes(List<Entity> definitions) {
        for (Entity definition : definitions) {
            Long id = requireNonNull(definition.id());
            add(byNameOrId, id.toString(), id);
            add(byNameOrId, Names.fold(definition.text()), id);
            for (Parent parent : definition.parents()) {
                add(children, requireNonNull(parent.id()), id);
            }
        }
    }

    /** The ids of the definitions with this name or id, and of all their descendants. */
    public Set<Long> of(String property) {
        Set<Long> found = new HashSet<>();
        Deque<Long> waiting = new ArrayDeque<>(byNameOrId.getOrDefault(Names.fold(property), List.of()));
        while (!waiting.isEmpty()) {
            Long id = waiting.remove();
            if (found.add(id)) {
                waiting.addAll(children.getOrDefault(id, List.of()));
            }
        }
        return found;
    }

    private static <K> void add(Map<K, List<Long>> map, K key, Long id) {
        map.computeIfAbsent(key, unused -> new ArrayList<>()).add(id);
    }
}
