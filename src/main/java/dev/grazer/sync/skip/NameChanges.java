package dev.grazer.sync.skip;

import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.skip.UnitState.NameUse;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecord;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A reference by name can come to mean something else while its unit stays as it is. */
final class NameChanges {
    private final Map<Long, Long> nameByEntity = new HashMap<>();
    private final Map<Long, Set<Long>> entitiesByName = new HashMap<>();

    private NameChanges(Plan written) {
        for (Merged entity : written.resolution().entities()) {
            for (TypedRecord part : written.writes(entity) ? entity.parts() : List.<TypedRecord>of()) {
                if (part.name() != null) {
                    long name = Claims.nameDigest(part.name());
                    nameByEntity.put(entity.id(), name);
                    entitiesByName.computeIfAbsent(name, key -> new HashSet<>()).add(entity.id());
                }
            }
        }
    }

    /** Has the next crawl read the units whose target was renamed by this plan, or has got a namesake. */
    static void reopenUsers(Plan written, Ledger ledger) {
        List<UnitState> users = ledger.current().stream()
                .filter(state -> !state.names().isEmpty())
                .toList();
        if (!users.isEmpty()) {
            NameChanges changes = new NameChanges(written);
            users.stream()
                    .filter(state -> state.names().stream().anyMatch(changes::affect))
                    .forEach(state -> ledger.put(state.unfinished(state.claims())));
        }
    }

    private boolean affect(NameUse use) {
        return nameByEntity.getOrDefault(use.target(), use.name()) != use.name()
                || entitiesByName.getOrDefault(use.name(), Set.of()).stream().anyMatch(id -> id != use.target());
    }
}
