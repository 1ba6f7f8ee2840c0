package dev.grazer.sync;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.text.InputException;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Collects the records of a scan as entities that hold each other as values. */
final class ScannedEntities implements ScanListener {
    private final SortedMap<Long, Entity> byKey = new TreeMap<>();

    @Override
    public void records(List<ScannedRecord> finished) {
        finished.forEach(record -> byKey.put(record.key().number(), entityOf(record)));
    }

    @Override
    public void unitFailed(Unit unit, InputException fault) {
        throw fault;
    }

    /** Call when the scan has ended, since a reference may come before its target. */
    List<Entity> linked() {
        for (Entity entity : byKey.values()) {
            entity.properties().replaceAll(property -> property.withValue(link(property.value())));
        }
        return List.copyOf(byKey.values());
    }

    private Value link(Value value) {
        if (value instanceof ListValue) {
            return ListValues.map(value, this::link);
        }
        return value instanceof RecordKey key ? requireNonNull(byKey.get(key.number())) : value;
    }

    private static Entity entityOf(ScannedRecord record) {
        Entity entity = new Entity(record.role())
                .setId(record.id())
                .setName(record.name().isNull() ? null : record.name().text())
                .setDescription(
                        record.description().isNull()
                                ? null
                                : record.description().text())
                .setPath(record.path())
                .setOrigin(record.origin());
        for (Value parent : record.parents()) {
            entity.parents()
                    .add(
                            parent instanceof IntegerValue id && id.fitsLong()
                                    ? new Parent(id.longValue(), null, Inheritance.NONE)
                                    : new Parent(null, parent.text(), Inheritance.NONE));
        }
        for (ScannedProperty property : record.properties()) {
            entity.properties()
                    .add(Property.named(property.name())
                            .withValue(property.value())
                            .withUnit(property.unit())
                            .withOrigins(property.origins()));
        }
        return entity;
    }
}
