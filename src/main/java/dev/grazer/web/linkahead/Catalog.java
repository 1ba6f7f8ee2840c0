package dev.grazer.web.linkahead;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.text.Names;
import dev.grazer.wire.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entities that a write can point to: its own drafts, and the stored ones that those do not replace. */
final class Catalog {
    private final Store store;
    private final Map<Long, Optional<Entity>> byId = new HashMap<>();
    private final Set<Long> drafted = new HashSet<>();
    private final Map<String, List<Entity>> draftsByName = new HashMap<>();
    private final Map<String, List<Entity>> storedByName = new HashMap<>();
    private final Map<String, List<Entity>> byName = new HashMap<>();
    private final Map<Long, Set<Long>> lineages = new HashMap<>();

    Catalog(Store store) {
        this.store = store;
    }

    /** Says whether the draft is the first with its id. */
    boolean add(SubmittedEntity draft) {
        if (!drafted.add(draft.id())) {
            return false;
        }
        byId.put(draft.id(), Optional.of(draft.entity()));
        String name = draft.entity().name();
        if (name != null) {
            draftsByName
                    .computeIfAbsent(Names.fold(name), absent -> new ArrayList<>())
                    .add(draft.entity());
        }
        return true;
    }

    /** Fetches in one go what would else be fetched one by one. */
    void loadIds(Stream<Long> ids) {
        List<Long> unknown = ids.filter(id -> !byId.containsKey(id)).distinct().toList();
        unknown.forEach(id -> byId.put(id, Optional.empty()));
        store.retrieve(unknown).forEach(entity -> byId.put(idOf(entity), Optional.of(entity)));
    }

    /** The same for names. */
    void loadNames(Stream<String> names) {
        List<String> unknown = names.map(Names::fold)
                .filter(name -> !storedByName.containsKey(name))
                .distinct()
                .toList();
        unknown.forEach(name -> storedByName.put(name, new ArrayList<>()));
        for (Entity entity : store.findByName(unknown)) {
            requireNonNull(storedByName.get(Names.fold(entity.text()))).add(entity);
            byId.putIfAbsent(idOf(entity), Optional.of(entity));
        }
    }

    Optional<Entity> withId(long id) {
        if (!byId.containsKey(id)) {
            loadIds(Stream.of(id));
        }
        return requireNonNull(byId.get(id));
    }

    /** Those that will have this name once the write is done, in any letter case. All drafts must have been added. */
    List<Entity> named(String name) {
        return byName.computeIfAbsent(
                Names.fold(name),
                folded -> Stream.concat(
                                draftsByName.getOrDefault(folded, List.of()).stream(),
                                stored(folded).stream().filter(it -> !drafted.contains(idOf(it))))
                        .toList());
    }

    /** Those that have this name in the store now, as they will be once the write is done. */
    List<Entity> namedSoFar(String name) {
        return stored(name).stream().flatMap(it -> withId(idOf(it)).stream()).toList();
    }

    /** The entity with this id, or else the only one with this name. */
    Entity require(@Nullable Long id, @Nullable String name, Message ifMissing) {
        if (id != null) {
            return withId(id).orElseThrow(() -> new UnqualifiedException(ifMissing));
        }
        List<Entity> named = name == null ? List.of() : named(name);
        if (named.size() != 1) {
            throw new UnqualifiedException(named.isEmpty() ? ifMissing : Errors.AMBIGUOUS_NAME);
        }
        return named.get(0);
    }

    Stream<Entity> parentsOf(Entity entity) {
        return entity.parents().stream().flatMap(parent -> withId(requireNonNull(parent.id())).stream());
    }

    /** Whether an entity is this type or descends from it. The drafts must have their parents by now. */
    boolean isA(Entity entity, long type) {
        return idOf(entity) == type
                || entity.parents().stream()
                        .anyMatch(parent -> lineages.computeIfAbsent(requireNonNull(parent.id()), this::lineage)
                                .contains(type));
    }

    static long idOf(Entity entity) {
        return requireNonNull(entity.id());
    }

    private Collection<Entity> stored(String name) {
        if (!storedByName.containsKey(Names.fold(name))) {
            loadNames(Stream.of(name));
        }
        return requireNonNull(storedByName.get(Names.fold(name)));
    }

    /** An entity and its ancestors, which may form a circle. */
    private Set<Long> lineage(long id) {
        Set<Long> lineage = new HashSet<>();
        Deque<Long> open = new ArrayDeque<>(List.of(id));
        while (!open.isEmpty()) {
            long next = open.pop();
            if (lineage.add(next)) {
                withId(next).stream()
                        .flatMap(this::parentsOf)
                        .map(Catalog::idOf)
                        .forEach(open::push);
            }
        }
        return lineage;
    }
}
