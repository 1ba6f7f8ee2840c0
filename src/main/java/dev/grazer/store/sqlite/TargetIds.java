package dev.grazer.store.sqlite;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the ids that the parents, properties and references of one batch stand for. */
final class TargetIds {
    private final KnownIds known;
    private final IndexSearch search;
    private final List<Entity> batch;
    private final IdentityHashMap<Entity, Long> ids = new IdentityHashMap<>();
    private final Map<Long, Long> byGivenId = new HashMap<>();
    private final Map<Long, Mention> unchecked = new LinkedHashMap<>();
    private final Map<Name, List<Long>> byName = new HashMap<>();

    /** A place where an entity points to another, such as {@code its property "site"}. */
    record Mention(Entity entity, String part, @Nullable String name, List<Origin> origins) {
        Mention(Entity entity, String part, @Nullable String name) {
            this(entity, part, name, List.of());
        }

        Refusal refuse(String problem) {
            return new Refusal(
                    entity, origins, "its " + part + (name == null ? "" : " " + Messages.quote(name)) + " " + problem);
        }
    }

    private record Name(String folded, Datatype datatype) {}

    /** Takes the entities of a batch, and the ids that they have or are to get. */
    TargetIds(KnownIds known, IndexSearch search, List<Entity> batch, List<Long> batchIds) {
        this.known = known;
        this.search = search;
        this.batch = batch;
        for (int i = 0; i < batch.size(); i++) {
            Entity entity = batch.get(i);
            if (ids.put(entity, batchIds.get(i)) != null
                    || (entity.id() != null && byGivenId.put(entity.id(), batchIds.get(i)) != null)) {
                throw new Refusal(entity, "it is in the batch twice, or shares its id with another entity there");
            }
        }
    }

    long idOf(Entity ofBatch) {
        return Objects.requireNonNull(ids.get(ofBatch));
    }

    /** The final id for one that may be temporary. Whether it exists is left to {@link #requireTargets}. */
    long toId(long id, Mention mention) {
        Long inBatch = byGivenId.get(id);
        if (inBatch != null) {
            return inBatch;
        }
        unchecked.putIfAbsent(id, mention);
        return id;
    }

    long toEntity(Entity target, Mention mention) {
        if (ids.containsKey(target)) {
            return idOf(target);
        }
        if (target.id() == null) {
            throw mention.refuse("refers to an entity that is neither stored nor in this batch");
        }
        return toId(target.id(), mention);
    }

    /** The one entity of this name, among those of the stored datatype if that is a RecordType. */
    long toName(String name, Datatype datatype, Mention mention) {
        List<Long> targets = byName.computeIfAbsent(new Name(Names.fold(name), datatype.asSingle()), this::find);
        if (targets.size() != 1) {
            throw mention.refuse("refers to " + Messages.quote(name) + ", and "
                    + (targets.isEmpty()
                            ? "no such entity exists"
                            : "the entities " + targets + " all have that name"));
        }
        return targets.get(0);
    }

    /** Refuses the batch if an id that it mentions is neither in it nor stored. */
    void requireTargets() {
        known.firstMissing(unchecked.keySet()).ifPresent(id -> {
            throw Objects.requireNonNull(unchecked.get(id)).refuse("points to the id " + id + ", which does not exist");
        });
    }

    private List<Long> find(Name name) {
        List<Document> stored = name.datatype().namesEntity()
                ? search.named(Long.parseLong(name.datatype().element()), List.of(name.folded()))
                : search.named(List.of(name.folded()));
        List<Long> found = stored.stream().map(Document::id).collect(Collectors.toCollection(ArrayList::new));
        if (found.isEmpty()) {
            batch.stream()
                    .filter(entity ->
                            entity.name() != null && Names.fold(entity.name()).equals(name.folded()))
                    .forEach(entity -> found.add(idOf(entity)));
        }
        return found;
    }
}
