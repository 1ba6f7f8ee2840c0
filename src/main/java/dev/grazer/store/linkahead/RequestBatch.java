package dev.grazer.store.linkahead;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.store.linkahead.Transport.Call;
import dev.grazer.wire.Request;
import dev.grazer.wire.Response;
import dev.grazer.wire.WireEntity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The entities of one request, as {@link OutgoingEntities} prepares them. */
final class RequestBatch {
    private final List<Entity> entities;
    private final Map<Long, List<Long>> referrers;
    private final Map<String, Entity> byCuid = new LinkedHashMap<>();
    private final Map<Long, Entity> byId = new HashMap<>();

    /** For some temporary ids, {@code referrers} has the entities through which alone they can be found again. */
    RequestBatch(List<Entity> entities, Map<Long, List<Long>> referrers) {
        this.entities = entities;
        this.referrers = referrers;
        for (Entity entity : entities) {
            byCuid.put(entity.id() + "--" + byCuid.size(), entity);
            byId.put(entity.id(), entity);
        }
    }

    List<Entity> entities() {
        return entities;
    }

    int size() {
        return entities.size();
    }

    List<Long> referrersOf(Entity entity) {
        return referrers.getOrDefault(entity.id(), List.of());
    }

    byte[] toXml(String root) {
        return new Request(
                        root,
                        byCuid.entrySet().stream()
                                .map(sent -> new WireEntity(sent.getValue())
                                        .setCuid(sent.getKey())
                                        .setUpload(FileUploads.partName(sent.getValue())))
                                .toList())
                .toBytes();
    }

    /** The request, with the contents of the Files that are uploaded. */
    Call toCall(String method, byte[] xml) {
        return new Call(method, Address.ENTITY, FileUploads.body(xml, entities));
    }

    Optional<Entity> pairedWith(WireEntity answer) {
        return Optional.ofNullable(byCuid.get(answer.cuid()));
    }

    /** The ids that the response gives for the temporary ones. */
    Map<Long, Long> newIds(Response response) {
        Map<Long, Long> ids = new HashMap<>();
        for (WireEntity answer : response.entities()) {
            long id = Objects.requireNonNullElse(answer.entity().id(), 0L);
            pairedWith(answer).filter(sent -> id > 0).ifPresent(sent -> ids.put(sent.id(), id));
        }
        return ids;
    }

    /**
     * Up to half of the batch, which can be written, and found again, without the rest. It is larger only if nothing
     * smaller can, and empty if the batch cannot be parted.
     */
    Optional<RequestBatch> firstPart() {
        if (entities.stream().anyMatch(ServerLookups::isDefinition)) {
            return Optional.empty();
        }
        Set<Long> part = new HashSet<>();
        entities.forEach(entity -> part.addAll(withAllItNeeds(entity, part, size() / 2 - part.size())));
        for (int i = 0; i < size() && part.isEmpty(); i++) {
            part.addAll(withAllItNeeds(entities.get(i), part, size() - 1));
        }
        return part.isEmpty() ? Optional.empty() : Optional.of(only(entity -> part.contains(entity.id())));
    }

    /** The new entities that this one refers to, and those through which alone it is found. They may be written by now. */
    List<Long> needs(Entity entity) {
        return Stream.concat(OutgoingEntities.targets(entity).stream(), referrersOf(entity).stream())
                .filter(id -> id < 0)
                .toList();
    }

    /** The ids, without those that are settled; none if they are more than the most. */
    private Set<Long> withAllItNeeds(Entity entity, Set<Long> settled, int most) {
        Set<Long> found = new HashSet<>();
        Deque<Long> open = new ArrayDeque<>(List.of(requireNonNull(entity.id())));
        while (!open.isEmpty() && found.size() <= most) {
            Long id = open.pop();
            Entity next = byId.get(id);
            if (next != null && !settled.contains(id) && found.add(id)) {
                open.addAll(needs(next));
            }
        }
        return found.size() <= most ? found : Set.of();
    }

    RequestBatch only(Predicate<Entity> wanted) {
        return new RequestBatch(entities.stream().filter(wanted).toList(), referrers);
    }

    /** What is left to write once some entities have these ids. */
    RequestBatch after(Map<Long, Long> newIds) {
        if (newIds.isEmpty()) {
            return this;
        }
        Map<Long, List<Long>> redirected = new HashMap<>();
        List<Entity> left = new ArrayList<>();
        for (Entity entity : entities) {
            if (!newIds.containsKey(entity.id())) {
                left.add(OutgoingEntities.redirect(entity, newIds));
                redirected.put(
                        entity.id(),
                        referrersOf(entity).stream()
                                .map(id -> newIds.getOrDefault(id, id))
                                .toList());
            }
        }
        return new RequestBatch(left, redirected);
    }
}
