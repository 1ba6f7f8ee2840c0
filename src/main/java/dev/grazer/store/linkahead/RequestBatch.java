package dev.grazer.store.linkahead;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.wire.Request;
import dev.grazer.wire.Response;
import dev.grazer.wire.WireEntity;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The entities of one request, as {@link OutgoingEntities} prepares them. */
final class RequestBatch {
    private final List<Entity> entities;
    private final Map<Long, List<Long>> referrers;
    private final Map<String, Entity> byCuid = new LinkedHashMap<>();

    /** For some temporary ids, {@code referrers} has the entities through which alone they can be found again. */
    RequestBatch(List<Entity> entities, Map<Long, List<Long>> referrers) {
        this.entities = entities;
        this.referrers = referrers;
        entities.forEach(entity -> byCuid.put(entity.id() + "--" + byCuid.size(), entity));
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
                                .map(sent -> new WireEntity(sent.getValue()).setCuid(sent.getKey()))
                                .toList())
                .toBytes();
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

    /** The place nearest the middle at which the part before it can be inserted, and found again, without the rest. */
    OptionalInt cut() {
        if (entities.stream().anyMatch(ServerLookups::isDefinition)) {
            return OptionalInt.empty();
        }
        Map<Long, Integer> places = new HashMap<>();
        entities.forEach(entity -> places.put(entity.id(), places.size()));
        int best = 0;
        int reach = 0;
        for (int place = 1; place < size(); place++) {
            Entity last = entities.get(place - 1);
            reach = Stream.concat(OutgoingEntities.targets(last).stream(), referrersOf(last).stream())
                    .mapToInt(id -> places.getOrDefault(id, 0))
                    .reduce(reach, Math::max);
            if (reach < place && Math.abs(2 * place - size()) < Math.abs(2 * best - size())) {
                best = place;
            }
        }
        return best == 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    RequestBatch before(int place) {
        return new RequestBatch(entities.subList(0, place), referrers);
    }

    /** The rest, once the part before it has these ids. */
    RequestBatch from(int place, Map<Long, Long> newIds) {
        return new RequestBatch(
                entities.subList(place, size()).stream()
                        .map(entity -> OutgoingEntities.redirect(entity, newIds))
                        .toList(),
                referrers);
    }

    List<Long> inOrder(Map<Long, Long> newIds) {
        return entities.stream()
                .map(entity -> requireNonNull(newIds.get(entity.id())))
                .toList();
    }
}
