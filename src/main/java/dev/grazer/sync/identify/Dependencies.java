package dev.grazer.sync.identify;

import static java.util.Objects.requireNonNull;

import dev.grazer.scan.RecordKey;
import dev.grazer.spill.Graph;
import dev.grazer.spill.IntColumn;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.NameReference;
import dev.grazer.sync.typed.ShownValues;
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
import java.util.stream.IntStream;

/**
 * Hands out records in waves, each once those that its identity depends on are settled: the targets of its identifying
 * references, and its referrers.
 */
final class Dependencies {
    private final TypedRecords records;
    private final Graph dependents;
    private final IntColumn awaited;
    private IntColumn ready;

    Dependencies(TypedRecords records, IntColumn healthy, NamedTargets names, Resolution resolution) {
        this.records = records;
        Graph.Builder edges = new Graph.Builder(records.scratch());
        // A name is a vertex after the records, so that its users and its bearers need not be joined pair by pair.
        Map<NameReference, Integer> nameVertices = new LinkedHashMap<>();
        healthy.forEach(row -> {
            if (records.plainIdentity(row) != 0) {
                return;
            }
            for (int referrer : resolution.referrersOf(row)) {
                edges.add(referrer, row);
            }
            for (Value reference : identifyingReferences(records.get(row))) {
                if (reference instanceof RecordKey key && records.rowOf(key) != TypedRecords.DROPPED) {
                    edges.add(records.rowOf(key), row);
                } else if (reference instanceof NameReference named) {
                    nameVertices.putIfAbsent(named, records.size() + nameVertices.size());
                    edges.add(requireNonNull(nameVertices.get(named)), row);
                }
            }
        });
        nameVertices.forEach(
                (named, vertex) -> names.awaited(named).forEach(bearer -> edges.add(bearer.row(), vertex)));
        dependents = edges.build(records.size() + nameVertices.size());
        awaited = dependents.incoming();
        ready = new IntColumn(records.scratch());
        healthy.forEach(row -> {
            if (awaited.get(row) == 0) {
                ready.add(row);
            }
        });
        nameVertices.values().stream()
                .filter(vertex -> awaited.get(vertex) == 0)
                .forEach(this::release);
    }

    /** The rows that have become ready since the last call. The caller clears the column. */
    IntColumn nextWave() {
        IntColumn wave = ready;
        ready = new IntColumn(records.scratch());
        return wave;
    }

    void settled(int row) {
        release(row);
    }

    /** Fails the records that never became ready because they depend on themselves. */
    void reportCycles(UnitFailures failures) {
        if (IntStream.range(0, awaited.size()).map(awaited::get).allMatch(count -> count == 0)) {
            return;
        }
        dependents.forEachComponent(component -> {
            int first = component[0];
            if (component.length > 1 || Arrays.stream(dependents.targets(first)).anyMatch(next -> next == first)) {
                reportCycle(
                        Arrays.stream(component)
                                .filter(this::isRecord)
                                .mapToObj(records::get)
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
                .fault("identities depend on each other in a cycle: " + ShownValues.list(cycle, TypedRecord::describe)
                        + "; change what identifies "
                        + rules.stream().map(IdentityRule::toString).collect(Collectors.joining(" or ")));
        cycle.forEach(record -> failures.fail(record.unit(), fault));
    }

    private void release(int vertex) {
        for (int dependent : dependents.targets(vertex)) {
            if (awaited.change(dependent, -1) == 0) {
                if (isRecord(dependent)) {
                    ready.add(dependent);
                } else {
                    // Only records depend on a name, so this goes no deeper.
                    release(dependent);
                }
            }
        }
    }

    private boolean isRecord(int vertex) {
        return vertex < records.size();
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
