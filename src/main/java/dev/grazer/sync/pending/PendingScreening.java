package dev.grazer.sync.pending;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Property;
import dev.grazer.scan.Fingerprint;
import dev.grazer.store.EntityTargets;
import dev.grazer.store.Store;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.ShownValues;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sorts out the saved changes that no longer fit the store, and those that cannot be written without them. */
final class PendingScreening {
    private final Map<Long, PendingChange> changes = new LinkedHashMap<>();
    private final DefinitionCache model;
    private final Store store;
    private final SavedIds ids;
    private final Map<Long, String> skipped = new LinkedHashMap<>();
    private final Map<Long, List<Long>> dependents = new HashMap<>();
    private final Set<Long> gainNeededType = new HashSet<>();

    PendingScreening(List<PendingChange> saved, Set<Integer> begun, DefinitionCache model, Store store, SavedIds ids) {
        saved.forEach(change -> changes.put(change.id(), change));
        this.model = model;
        this.store = store;
        this.ids = ids;
        skipUncertainInserts(begun);
        skipExistingInserts();
        skipStaleUpdates();
        checkTargets();
        skipDependents();
        skipThoseOfChangedFiles();
        skipDependents();
    }

    /** The inserts or the updates that are to be written, in their order. */
    List<PendingChange> remaining(Predicate<PendingChange> which) {
        return changes.values().stream()
                .filter(change -> !skipped.containsKey(change.id()) && which.test(change))
                .toList();
    }

    /** Whether another change refers to this stored entity through a type that its update adds. */
    boolean gainsNeededType(PendingChange update) {
        return gainNeededType.contains(update.id());
    }

    List<String> reasons() {
        return List.copyOf(skipped.values());
    }

    private void skipUncertainInserts(Set<Integer> begun) {
        remaining(change -> change.lacksIdentity() && begun.contains(change.batch()))
                .forEach(insert -> skip(
                        insert.id(), "an earlier attempt may have written it, and it has no identity to be found by"));
    }

    private void skipExistingInserts() {
        new ExistingInserts(model, store, ids)
                .among(remaining(PendingChange::isInsert))
                .forEach((id, stored) ->
                        skip(id, "it exists by now, with the id " + ShownValues.list(stored, String::valueOf)));
    }

    private void skipStaleUpdates() {
        List<PendingChange> updates = remaining(change -> !change.isInsert());
        Map<Long, String> versions = new HashMap<>();
        Batches.read(
                updates.stream().map(PendingChange::id).toList(),
                store::retrieve,
                stored -> versions.put(stored.id(), PendingChange.versionOf(stored)));
        for (PendingChange update : updates) {
            String version = versions.get(update.id());
            if (!Objects.equals(version, update.version())) {
                skip(
                        update.id(),
                        "the entity with the id " + update.id() + " has "
                                + (version == null ? "been deleted" : "changed") + " since the crawl");
            }
        }
    }

    private void skipThoseOfChangedFiles() {
        Map<Fingerprint, Boolean> holds = new HashMap<>();
        for (PendingChange change : remaining(any -> true)) {
            change.basis().files().stream()
                    .filter(file -> !holds.computeIfAbsent(file, Fingerprint::holds))
                    .findFirst()
                    .ifPresent(file -> skip(change.id(), file.path() + " has changed since the crawl"));
        }
    }

    private void checkTargets() {
        List<PendingChange> open = remaining(change -> !change.basis().deletes());
        Set<Long> targets = new HashSet<>();
        open.forEach(change -> change.entity()
                .properties()
                .forEach(property -> EntityTargets.targetsOf(property).forEach(id -> targets.add(ids.get(id)))));
        targets.removeIf(id -> id < 0);
        Map<Long, Kind> kinds = new HashMap<>();
        Batches.read(targets, store::retrieve, stored -> kinds.put(stored.id(), model.kindOf(stored)));
        for (PendingChange change : open) {
            for (Property property : change.entity().properties()) {
                EntityTargets.targetsOf(property)
                        .forEach(id -> checkTarget(change, property, id, kinds.get(ids.get(id))));
            }
            if (change.key() != null) {
                // If a referrer does not come to refer to it, no crawl would find it again.
                change.key().referrers().forEach(referrer -> needs(change, referrer));
            }
        }
    }

    private void checkTarget(PendingChange change, Property property, long target, @Nullable Kind stored) {
        if (ids.get(target) < 0) {
            needs(change, target);
        } else if (stored == null) {
            skip(change.id(), "it refers to the entity with the id " + target + ", which has been deleted");
        } else if (!stored.fits(requireNonNull(property.datatype())) && changes.containsKey(target)) {
            needs(change, target);
            gainNeededType.add(target);
        }
    }

    private void needs(PendingChange change, long other) {
        dependents.computeIfAbsent(other, id -> new ArrayList<>(1)).add(change.id());
    }

    private void skipDependents() {
        Deque<Long> open = new ArrayDeque<>(skipped.keySet());
        while (!open.isEmpty()) {
            PendingChange cause = requireNonNull(changes.get(open.remove()));
            for (long dependent : dependents.getOrDefault(cause.id(), List.of())) {
                if (skip(dependent, "it needs " + cause.describe())) {
                    open.add(dependent);
                }
            }
        }
    }

    /** Whether it had not been skipped before. */
    boolean skip(long id, String reason) {
        return skipped.putIfAbsent(id, requireNonNull(changes.get(id)).describe() + " is skipped: " + reason) == null;
    }
}
