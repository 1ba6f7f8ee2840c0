package dev.grazer.sync.copy;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.store.ledger.IdentifyingTable;
import dev.grazer.text.Names;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stops a copy that would give the server a second record with an identity that a crawl uses. */
record DuplicateCheck(Store server, Map<Long, Entity> definitions, Map<Long, List<Long>> identifying) {
    void check(List<Entity> batch) {
        identifying.forEach((type, items) -> {
            Entity onServer = definitions.get(type);
            // References have no ids on the server yet, so the other values must do.
            List<Long> plain = items.stream().filter(this::isPlain).toList();
            boolean isKnown =
                    items.stream().allMatch(item -> item == IdentifyingTable.NAME || definitions.containsKey(item));
            if (onServer != null && isKnown && !plain.isEmpty()) {
                check(
                        onServer,
                        plain,
                        batch.stream()
                                .filter(it -> it.parents().stream().anyMatch(parent -> type.equals(parent.id())))
                                .toList());
            }
        });
    }

    private boolean isPlain(long item) {
        Entity property = definitions.get(item);
        return item == IdentifyingTable.NAME
                || (property != null
                        && property.datatype() != null
                        && !property.datatype().isReference());
    }

    private void check(Entity type, List<Long> items, List<Entity> records) {
        Map<List<List<Value>>, Entity> byIdentity = new HashMap<>();
        records.forEach(record ->
                byIdentity.put(items.stream().map(item -> values(record, item)).toList(), record));
        List<Value> firsts = byIdentity.keySet().stream()
                .flatMap(identity -> identity.get(0).stream())
                .toList();
        long typeId = requireNonNull(type.id());
        List<Entity> candidates = items.get(0) == IdentifyingTable.NAME
                ? server.findByName(typeId, firsts.stream().map(Value::text).toList())
                : server.findRecords(typeId, requireNonNull(definitions.get(items.get(0))), firsts);
        for (Entity other : candidates) {
            Entity own = byIdentity.get(
                    items.stream().map(item -> values(other, onServer(item))).toList());
            if (own != null) {
                throw new StoreException("the " + quote(type.text()) + " #" + own.id()
                        + " of the store has the same identifying values as #" + other.id()
                        + " on the server, so nothing is copied; delete one of the two, or add --allow-duplicates");
            }
        }
    }

    private long onServer(long item) {
        return item == IdentifyingTable.NAME
                ? item
                : requireNonNull(requireNonNull(definitions.get(item)).id());
    }

    /** In the form in which the server compares them. */
    private List<Value> values(Entity record, long property) {
        if (property == IdentifyingTable.NAME) {
            return Stream.ofNullable(record.name())
                    .<Value>map(name -> Value.of(Names.fold(name)))
                    .toList();
        }
        return record.properties().stream()
                .filter(use -> Objects.equals(use.id(), property))
                .flatMap(use -> ListValues.items(use.value()).stream().map(item -> compared(item, use.datatype())))
                .toList();
    }

    private Value compared(Value item, @Nullable Datatype datatype) {
        if (datatype != null && datatype.asSingle().equals(Datatype.DATETIME)) {
            return server.conventions().value(item, datatype);
        }
        return item instanceof TextValue ? Value.of(Names.fold(item.text())) : item;
    }
}
