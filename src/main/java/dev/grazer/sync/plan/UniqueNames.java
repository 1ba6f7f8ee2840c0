package dev.grazer.sync.plan;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.sync.identify.SyncContext;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Disagreement;
import dev.grazer.sync.typed.EntityId;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Refuses to write an entity whose name another one has, of any role and in any letter case. */
final class UniqueNames {
    private static final String RULE = "; names must be unique in this crawl";

    private final Map<String, List<PlannedWrite>> byName = new LinkedHashMap<>();
    private final Map<Long, PlannedWrite> updates = new HashMap<>();

    /** In insert mode a new name stays pending, and so does not free the old one. */
    UniqueNames(List<PlannedWrite> writes, Permission permission) {
        for (PlannedWrite write : writes) {
            if (write.name() != null) {
                byName.computeIfAbsent(Names.fold(write.name()), name -> new ArrayList<>(1))
                        .add(write);
            }
            if (!write.entity().isNew() && (permission.updates() || !permission.inserts())) {
                updates.put(write.entity().storedId(), write);
            }
        }
    }

    void check(SyncContext context) {
        List<String> names = byName.values().stream()
                .map(namesakes -> requireNonNull(namesakes.get(0).name()))
                .toList();
        Batches.read(names, context.store()::findByName, stored -> checkAgainst(stored, context));
        for (List<PlannedWrite> namesakes : byName.values()) {
            for (int i = 0; namesakes.size() > 1 && i < namesakes.size(); i++) {
                TypedRecord other = namesakes.get(i == 0 ? 1 : 0).entity().first();
                for (TypedRecord part : namesakes.get(i).causes()) {
                    String problem =
                            part.describe() + " has the same name as " + other.describe() + " from " + other.where();
                    context.failures().fail(part.unit(), new Disagreement(part.where(), problem + RULE));
                }
            }
        }
    }

    private void checkAgainst(Entity stored, SyncContext context) {
        String name = Names.fold(stored.text());
        PlannedWrite update = updates.get(stored.id());
        if (update != null
                && (update.name() == null || !Names.fold(update.name()).equals(name))) {
            return;
        }
        String holder = "the stored " + context.model().kindOf(stored).label() + " with the id " + stored.id();
        for (PlannedWrite write : byName.getOrDefault(name, List.of())) {
            if (!write.entity().id().equals(EntityId.stored(requireNonNull(stored.id())))) {
                for (TypedRecord part : write.causes()) {
                    String problem = part.describe() + " has the name " + quote(stored.text()) + " of " + holder;
                    context.failures().fail(part.unit(), part.fault(problem + RULE));
                }
            }
        }
    }
}
