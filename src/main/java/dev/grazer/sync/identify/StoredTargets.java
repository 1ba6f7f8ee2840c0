package dev.grazer.sync.identify;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Role;
import dev.grazer.spill.IntColumn;
import dev.grazer.store.Store;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.NameReference;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stored entities that scanned records name outright, by id or by name. They are looked up once, in batches. */
public final class StoredTargets {
    private final DefinitionCache model;
    private final Map<Long, Kind> kinds = new HashMap<>();
    private final Map<NameReference, List<Namesake>> byFoldedName = new HashMap<>();

    private record Namesake(long id, String name, Role role) {}

    public StoredTargets(TypedRecords records, IntColumn rows, DefinitionCache model, Store store) {
        this.model = model;
        Set<Long> ids = new LinkedHashSet<>();
        Set<NameReference> names = new LinkedHashSet<>();
        rows.forEach(row -> {
            if (records.namesStored(row)) {
                TypedRecord record = records.get(row);
                if (record.id() != null) {
                    ids.add(record.id());
                }
                record.forEachReference(reference -> {
                    if (reference instanceof IntegerValue id) {
                        ids.add(id.longValue());
                    } else if (reference instanceof NameReference named) {
                        names.add(named);
                    }
                });
            }
        });
        ids.removeIf(id -> id <= 0);
        Batches.read(ids, store::retrieve, stored -> kinds.put(stored.id(), model.kindOf(stored)));
        lookUp(names, store);
    }

    /** For names alone. */
    public StoredTargets(Collection<NameReference> names, DefinitionCache model, Store store) {
        this.model = model;
        lookUp(names, store);
    }

    /** Whether the name means this stored entity and no other. */
    public boolean leadsOnlyTo(NameReference reference, long id) {
        List<Long> sameCase = named(reference, false);
        return (sameCase.isEmpty() ? named(reference, true) : sameCase).equals(List.of(id));
    }

    private void lookUp(Collection<NameReference> names, Store store) {
        Map<Datatype, Set<String>> byType = new LinkedHashMap<>();
        names.stream()
                .filter(named -> !named.name().isEmpty())
                .forEach(named -> byType.computeIfAbsent(named.type(), type -> new LinkedHashSet<>())
                        .add(named.name()));
        byType.forEach((type, ofType) -> lookUp(type, ofType, store));
    }

    /** The role and parents of such an entity; null if there is none with this id. */
    @Nullable
    public Kind kindOf(long id) {
        return kinds.get(id);
    }

    /** The ids of the Records of the type with this name or, if there are none, those of the other entities. */
    List<Long> named(NameReference reference, boolean inAnyCase) {
        List<Namesake> namesakes = byFoldedName.getOrDefault(reference.folded(), List.of()).stream()
                .filter(namesake -> inAnyCase || namesake.name().equals(reference.name()))
                .toList();
        boolean hasRecords = namesakes.stream().anyMatch(namesake -> namesake.role() == Role.RECORD);
        return namesakes.stream()
                .filter(namesake -> !hasRecords || namesake.role() == Role.RECORD)
                .map(Namesake::id)
                .toList();
    }

    private void lookUp(Datatype type, Set<String> names, Store store) {
        Definition named = type.namesEntity() ? model.type(Value.of(type.element())) : null;
        Set<Long> seen = new HashSet<>();
        Batches.read(
                names,
                batch -> named == null ? store.findByName(batch) : store.findByName(named.id(), batch),
                stored -> {
                    long id = requireNonNull(stored.id());
                    Kind kind = model.kindOf(stored);
                    if (kind.fits(type) && seen.add(id)) {
                        kinds.put(id, kind);
                        byFoldedName
                                .computeIfAbsent(
                                        new NameReference(stored.text(), type).folded(), key -> new ArrayList<>(1))
                                .add(new Namesake(id, stored.text(), stored.role()));
                    }
                });
    }
}
