package dev.grazer.store.linkahead;

import static java.util.stream.Collectors.toMap;

import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.store.linkahead.Transport.Call;
import dev.grazer.text.value.Value;
import dev.grazer.wire.Request;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Replaces entities, and keeps of the stored ones what a {@code Store} does not show. An update can be repeated. */
final class Updates {
    private final Session session;
    private final ServerLookups reading;
    private final Values values;
    private long written;

    private record Item(@Nullable Long property, Value shown) {}

    Updates(Session session, ServerLookups reading, Values values) {
        this.session = session;
        this.reading = reading;
        this.values = values;
    }

    long written() {
        return written;
    }

    /** The entities are copies from {@link OutgoingEntities}. */
    void update(List<Entity> entities, WriteResult result) {
        Map<Long, Entity> stored = reading
                .withIds(entities.stream().map(Entity::id).toList())
                .stream()
                .collect(toMap(Entity::id, entity -> entity, (first, again) -> first));
        for (Entity entity : entities) {
            Entity current = stored.get(entity.id());
            if (current == null) {
                result.refused()
                        .put(
                                entity.id(),
                                Refusals.describe(entity) + " is not on " + session + ", so it cannot be updated");
            } else {
                carryOver(current, entity);
            }
        }
        if (!result.hasRefusals()) {
            new BatchHalving(session, this::send, result).write(new RequestBatch(entities, Map.of()));
        }
    }

    /** A File whose content stays goes with its size and without a checksum, as the Python client sends it. */
    private void carryOver(Entity stored, Entity entity) {
        if (reading.ignoresCaseOfPaths() && isSamePath(entity.path(), stored.path())) {
            // A real server takes both spellings for one path, so there is nothing to move.
            entity.setPath(stored.path());
        }
        if (entity.file() == null) {
            entity.setSize(stored.size()).setChecksum(null);
        }
        if (entity.state() == null) {
            entity.setState(stored.state());
        }
        Map<Item, Deque<Value>> spellings = new HashMap<>();
        for (Property property : stored.properties()) {
            for (Value item : ListValues.items(property.value())) {
                spellings
                        .computeIfAbsent(
                                new Item(property.id(), values.shownItem(item, property.datatype())),
                                absent -> new ArrayDeque<>())
                        .add(item);
            }
        }
        // An item that stays is sent as it is stored: a reference with its version, a time in its own spelling.
        entity.properties()
                .replaceAll(property -> property.withValue(ListValues.map(property.value(), item -> {
                    Deque<Value> asStored = spellings.get(new Item(property.id(), item));
                    return asStored == null ? item : Objects.requireNonNullElse(asStored.poll(), item);
                })));
    }

    private static boolean isSamePath(@Nullable String one, @Nullable String other) {
        return one != null && other != null && FileSearch.key(one).equals(FileSearch.key(other));
    }

    private Map<Long, Long> send(RequestBatch batch, BackOff backOff) {
        Call call = batch.toCall("PUT", batch.toXml(Request.UPDATE));
        Refusals.requireNone(backOff.run(() -> session.send(call)), batch, session);
        written += batch.size();
        return batch.entities().stream().collect(toMap(Entity::id, Entity::id, (first, again) -> first));
    }
}
