package dev.grazer.sync.pending;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.store.Store;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Brings the stored data model to what saved changes were planned with. */
final class SavedModel {
    private SavedModel() {}

    /** Makes the additions that are still missing, and returns the other changes in terms of the model as it is now. */
    static List<PendingChange> add(List<PendingChange> changes, Store store, SavedIds ids) {
        List<PendingChange> additions =
                changes.stream().filter(PendingChange::isOfModel).toList();

        if (!additions.isEmpty()) {
            insert(additions.stream().filter(PendingChange::isInsert).toList(), ids, store);
            extend(additions.stream().filter(change -> !change.isInsert()).toList(), ids, store);
        }
        return changes.stream()
                .filter(change -> !change.isOfModel())
                .map(change -> new PendingChange(
                        ids.apply(change.entity()),
                        change.label(),
                        change.version(),
                        change.batch(),
                        change.key(),
                        change.basis()))
                .toList();
    }

    /** Refuses a change whose ids mean something else by now, as in a store that was emptied and filled again. */
    static void check(PendingChange change, DefinitionCache model) {
        change.entity().parents().forEach(parent -> check(model.withId(parent.id()), parent.name()));
        change.entity().properties().forEach(property -> check(model.withId(property.id()), property.name()));
    }

    private static void check(@Nullable Definition now, @Nullable String name) {
        if (name != null && (now == null || !now.name().equalsIgnoreCase(name))) {
            throw new InputException(quote(name) + " has been renamed or removed in the data model since these changes"
                    + " were planned; crawl again");
        }
    }

    private static void insert(List<PendingChange> inserts, SavedIds ids, Store store) {
        Map<String, Long> present = new HashMap<>();
        store.findByName(inserts.stream().map(change -> change.entity().text()).toList())
                .forEach(stored -> present.putIfAbsent(roleAndName(stored), stored.id()));
        inserts.forEach(
                change -> ids.put(change.id(), present.getOrDefault(roleAndName(change.entity()), -change.id())));
        List<PendingChange> missing =
                inserts.stream().filter(change -> ids.get(change.id()) < 0).toList();
        List<Long> given = store.insert(missing.stream()
                .map(change -> ids.apply(change.entity()).setId(-change.id()))
                .toList());
        for (int i = 0; i < missing.size(); i++) {
            ids.put(missing.get(i).id(), given.get(i));
        }
    }

    /** A crawl only ever adds uses, so that can be done whatever else has changed. */
    private static void extend(List<PendingChange> updates, SavedIds ids, Store store) {
        Map<Long, PendingChange> byId = updates.stream().collect(Collectors.toMap(PendingChange::id, change -> change));
        List<Entity> extended = new ArrayList<>();
        for (Entity stored : store.retrieve(byId.keySet())) {
            Entity planned = ids.apply(requireNonNull(byId.get(stored.id())).entity());
            Set<Long> used = stored.properties().stream().map(Property::id).collect(Collectors.toSet());
            planned.properties().removeIf(use -> used.contains(use.id()));
            if (roleAndName(stored).equals(roleAndName(planned))
                    && stored.properties().addAll(planned.properties())) {
                extended.add(stored);
            }
        }
        store.update(extended);
    }

    private static String roleAndName(Entity entity) {
        return entity.role() + " " + Names.fold(entity.text());
    }
}
