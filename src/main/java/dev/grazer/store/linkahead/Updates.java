package dev.grazer.store.linkahead;

import static java.util.stream.Collectors.toMap;

import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.store.StoreException;
import dev.grazer.store.linkahead.Transport.Call;
import dev.grazer.text.value.Value;
import dev.grazer.wire.Request;
import dev.grazer.wire.Response;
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
    void update(List<Entity> entities) {
        Map<Long, Entity> stored = reading
                .withIds(entities.stream().map(Entity::id).toList())
                .stream()
                .collect(toMap(Entity::id, entity -> entity, (first, again) -> first));
        for (Entity entity : entities) {
            Entity current = stored.get(entity.id());
            if (current == null) {
                throw new StoreException(Refusals.source(entity) + Refusals.describe(entity) + " is not on " + session
                        + ", so it cannot be updated");
            }
            carryOver(current, entity);
        }
        send(entities);
    }

    /** A File goes with its size and without a checksum, as the Python client sends one whose content stays. */
    private void carryOver(Entity stored, Entity entity) {
        entity.setSize(stored.size()).setChecksum(null);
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

    private void send(List<Entity> entities) {
        RequestBatch batch = new RequestBatch(entities, Map.of());
        Call call = new Call("PUT", Address.ENTITY, batch.toXml(Request.UPDATE), null);
        Response response;
        try {
            response = new BackOff().run(() -> session.send(call));
        } catch (ServerFault fault) {
            if (fault.kind() != ServerFault.Kind.TOO_LONG || entities.size() == 1) {
                throw fault;
            }
            send(entities.subList(0, entities.size() / 2));
            send(entities.subList(entities.size() / 2, entities.size()));
            return;
        }
        Refusals.explain(response, batch, session).ifPresent(refusal -> {
            throw new StoreException(refusal);
        });
        written += entities.size();
    }
}
