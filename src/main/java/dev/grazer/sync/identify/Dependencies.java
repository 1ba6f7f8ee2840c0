package dev.grazer.sync.identify;

import static java.util.Objects.requireNonNull;

import dev.grazer.scan.RecordKey;
import dev.grazer.sync.typed.Graph;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.NameReference;
import dev.grazer.sync.typed.Shown;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.InputException;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Hands out records in waves, each once those that its identity depends on are settled: the targets of its identifying
 * references, and its referrers.
 */
final class Dependencies {
    private final TypedRecords records;
    private final Graph dependents;
    private final int[] awaited;
    private List<TypedRecord> ready = new ArrayList<>();

    Dependencies(TypedRecords records, List<TypedRecord> healthy, NamedTargets names, Resolution resolution) {
        this.records = records;
        Graph.Builder edges = new Graph.Builder();
        // A name is a vertex after the records, so that its users and its bearers need not be joined pair by pair.
        Map<NameReference, Integer> nameVertices = new LinkedHashMap<>();
        for (TypedRecord record : healthy) {
            resolution.referrersOf(record).forEach(referrer -> edges.add(referrer.number(), record.number()));
            for (Value reference : identifyingReferences(record)) {
                if (reference instanceof RecordKey key) {
                    edges.add(records.get(key).number(), record.number());
                } else if (reference instanceof NameReference named) {
                    nameVertices.putIfAbsent(named, records.bound() + nameVertices.size());
                    edges.add(requireNonNull(nameVertices.get(named)), record.number());
                }
            }
        }
        nameVertices.forEach(
                (named, vertex) -> names.awaited(named).forEach(bearer -> edges.add(bearer.number(), vertex)));
        dependents = edges.build(records.bound() + nameVertices.size());
        awaited = dependents.incoming();
        healthy.stream().filter(record -> awaited[record.number()] == 0).forEach(ready::add);
        nameVertices.values().stream().filter(vertex -> awaited[vertex] == 0).forEach(this::release);
    }

    /** The records that have become ready since the last call. */
    List<TypedRecord> nextWave() {
        List<TypedRecord> wave = ready;
        ready = new ArrayList<>();
        return wave;
    }

    void settled(TypedRecord record) {
        release(record.number());
    }

    /** Fails the records that never became ready because they depend on themselves. */
    void reportCycles(UnitFailures failures) {
        if (Arrays.stream(awaited).allMatch(count -> count == 0)) {
            return;
        }
        dependents.forEachComponent(component -> {
            int first = component[0];
            if (component.length > 1 || Arrays.stream(dependents.targets(first)).anyMatch(next -> next == first)) {
                reportCycle(
                        Arrays.stream(component)
                                .filter(this::isRecord)
                                .mapToObj(this::record)
                                .toList(),
                        failures);
            }
        });
    }

    private static void reportCycle(List<TypedRecord> cycle, UnitFailures failures) {
        List<IdentityRule> rules = cycle.stream()
                .map(record -> requireNonNull(record.rule()))
                .distinct()
                .toList();
        InputException fault = cycle.get(0)
                .fault("identities depend on each other in a cycle: " + Shown.list(cycle, TypedRecord::describe)
                        + "; change what identifies "
                        + rules.stream().map(IdentityRule::toString).collect(Collectors.joining(" or ")));
        cycle.forEach(record -> failures.fail(record.unit(), fault));
    }

    private void release(int vertex) {
        for (int dependent : dependents.targets(vertex)) {
            if (--awaited[dependent] == 0) {
                if (isRecord(dependent)) {
                    ready.add(record(dependent));
                } else {
                    // Only records depend on a name, so this goes no deeper.
                    release(dependent);
                }
            }
        }
    }

    private boolean isRecord(int vertex) {
        return vertex < records.bound();
    }

    private TypedRecord record(int vertex) {
        return records.get(new RecordKey(vertex));
    }

    private static List<Value> identifyingReferences(TypedRecord record) {
        if (record.rule() == null) {
            return List.of();
        }
        List<Value> references = new ArrayList<>();
        for (IdentityRule.Item item : record.rule().items()) {
            if (item.property() != null && item.datatype().isReference()) {
                record.facts(item.property()).forEach(fact -> references.addAll(fact.items()));
            }
        }
        return references;
    }
}
