package dev.grazer.sync.identify;

import static java.util.Objects.requireNonNull;

import dev.grazer.scan.Unit;
import dev.grazer.spill.IntColumn;
import dev.grazer.sync.typed.Disagreement;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.NameReference;
import dev.grazer.sync.typed.ShownValues;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds what references by name lead to: a stored entity, or else a scanned one. A name in the same letter case is
 * preferred to one in another.
 */
final class NamedTargets {
    private final StoredTargets stored;
    private final Map<NameReference, Namesakes> found = new HashMap<>();
    private final Map<NameReference, List<Value>> targets = new HashMap<>();

    /** Either the stored entities that a reference may mean, or the scanned records. */
    private record Namesakes(List<Long> ids, List<TypedRecord> records) {}

    NamedTargets(TypedRecords records, IntColumn healthy, StoredTargets stored, UnitFailures failures) {
        this.stored = stored;
        Map<NameReference, Set<Unit>> users = new LinkedHashMap<>();
        healthy.forEach(row -> {
            if (records.namesStored(row)) {
                records.get(row).forEachReference(reference -> {
                    if (reference instanceof NameReference named) {
                        users.computeIfAbsent(named, key -> new LinkedHashSet<>())
                                .add(records.unit(row));
                    }
                });
            }
        });
        Map<String, List<TypedRecord>> scanned = byFoldedName(records, healthy, users.keySet());
        users.forEach((reference, units) -> {
            List<TypedRecord> namesakes = scanned.getOrDefault(Names.fold(reference.name()), List.of());
            found.put(reference, choose(reference, namesakes));
            if (failures.keepGoing() && stored.named(reference, true).isEmpty()) {
                Set<Unit> suppliers = namesakes.stream()
                        .filter(record -> record.kind().fits(reference.type()))
                        .map(TypedRecord::unit)
                        .collect(Collectors.toSet());
                failures.needs(units, suppliers, () -> "the " + reference.type() + " " + reference.text());
            }
        });
    }

    /** The scanned records that must be settled before the reference can be followed. */
    List<TypedRecord> awaited(NameReference reference) {
        return requireNonNull(found.get(reference)).records().stream()
                .filter(record -> record.kind().fits(reference.type()))
                .toList();
    }

    /**
     * The one stored id or {@link Merged} entity that the reference leads to.
     *
     * @param entities gives the entity of each record that is settled
     */
    Value target(NameReference reference, Function<TypedRecord, Optional<Merged>> entities) {
        List<Value> candidates = targets.computeIfAbsent(reference, key -> candidates(reference, entities));
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        String named = reference.type().namesEntity() ? reference.type() + " " : "entity ";
        if (candidates.isEmpty()) {
            throw new InputException("no " + named + "in the store or in the scan has the name " + reference.text());
        }
        String problem = "more than one " + named + "has the name " + reference.text() + ": ";
        if (candidates.get(0) instanceof IntegerValue) {
            throw new InputException(problem + "the ids " + ShownValues.list(candidates, Value::text));
        }
        throw new Disagreement(null, problem + ShownValues.list(candidates, NamedTargets::describe));
    }

    private static String describe(Value candidate) {
        return candidate instanceof Merged entity
                ? entity.text() + " from " + entity.first().where()
                : candidate.text();
    }

    private List<Value> candidates(NameReference reference, Function<TypedRecord, Optional<Merged>> entities) {
        Namesakes namesakes = requireNonNull(found.get(reference));
        // A record may have its name from one part and its type from another.
        Stream<Merged> scanned = namesakes.records().stream()
                .flatMap(record -> entities.apply(record).stream())
                .distinct()
                .filter(entity -> entity.kind().fits(reference.type()));
        return Stream.<Value>concat(namesakes.ids().stream().map(id -> Value.of(id.longValue())), scanned)
                .toList();
    }

    private Namesakes choose(NameReference reference, List<TypedRecord> scanned) {
        List<Long> ids = stored.named(reference, false);
        if (ids.isEmpty()) {
            List<TypedRecord> sameCase = scanned.stream()
                    .filter(record -> reference.name().equals(record.name()))
                    .toList();
            if (sameCase.stream().anyMatch(record -> record.kind().fits(reference.type()))) {
                return new Namesakes(List.of(), sameCase);
            }
            ids = stored.named(reference, true);
        }
        return new Namesakes(ids, ids.isEmpty() ? scanned : List.of());
    }

    private static Map<String, List<TypedRecord>> byFoldedName(
            TypedRecords records, IntColumn healthy, Set<NameReference> wanted) {
        Map<String, List<TypedRecord>> byName = new HashMap<>();
        wanted.forEach(reference -> byName.put(Names.fold(reference.name()), new ArrayList<>(1)));
        healthy.forEach(row -> {
            if (!wanted.isEmpty() && records.hasName(row)) {
                TypedRecord record = records.get(row);
                String name = requireNonNull(record.name());
                List<TypedRecord> namesakes = name.isEmpty() ? null : byName.get(Names.fold(name));
                if (namesakes != null) {
                    namesakes.add(record);
                }
            }
        });
        return byName;
    }
}
