package dev.grazer.scan.handover;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes scanned records of a program's entities, and of all that they refer to. */
public final class EntityRecords {
    private final UserFile source;
    private final IdentityHashMap<Entity, RecordKey> keys = new IdentityHashMap<>();
    private final List<Entity> found = new ArrayList<>();

    private EntityRecords(UserFile source) {
        this.source = source;
    }

    /** The source is what messages and the ledger call them. */
    public static HandedRecords of(Collection<Entity> entities, UserFile source) {
        EntityRecords reader = new EntityRecords(source);
        entities.forEach(reader::keyOf);
        List<ScannedRecord> records = new ArrayList<>();
        while (records.size() < reader.found.size()) {
            records.add(reader.record(reader.found.get(records.size())));
        }
        return new HandedRecords(source, records);
    }

    private RecordKey keyOf(Entity entity) {
        return keys.computeIfAbsent(entity, unseen -> {
            found.add(unseen);
            return new RecordKey(found.size());
        });
    }

    private ScannedRecord record(Entity entity) {
        RecordKey key = keyOf(entity);
        if (entity.role() != Role.RECORD && entity.role() != Role.FILE) {
            throw fault(key, "is a " + entity.role().label() + "; only Records and Files can be crawled");
        }
        Origin origin = Objects.requireNonNullElse(entity.origin(), HandedRecords.originOf(source));
        return new ScannedRecord(
                key,
                entity.role(),
                entity.id(),
                valueOf(entity.name()),
                valueOf(entity.description()),
                entity.path(),
                entity.parents().stream()
                        .map(parent -> parentOf(parent, key))
                        .distinct()
                        .toList(),
                entity.properties().stream()
                        .map(property -> property(property, key, origin))
                        .toList(),
                origin,
                "record " + key.number(),
                HandedRecords.unitOf(source));
    }

    private Value parentOf(Parent parent, RecordKey child) {
        if (parent.name() != null) {
            return Value.of(parent.name());
        }
        if (parent.id() == null) {
            throw fault(child, "a parent has neither a name nor an id");
        }
        return Value.of(parent.id());
    }

    private ScannedProperty property(Property property, RecordKey owner, Origin origin) {
        if (property.name() == null) {
            throw fault(owner, "a property has no name");
        }
        int items = property.value() instanceof ListValue list ? list.items().size() : 1;
        // A program that has changed a list has not changed its origins along with it.
        boolean originsFit = property.origins().size() == 1
                || (items > 0 && property.origins().size() == items);
        return new ScannedProperty(
                property.name(),
                value(property.value()),
                property.unit(),
                originsFit ? property.origins() : List.of(origin));
    }

    private Value value(Value value) {
        if (value instanceof ListValue list) {
            return new ListValue(list.items().stream().map(this::value).toList());
        }
        return value instanceof Entity entity ? keyOf(entity) : value;
    }

    private static Value valueOf(@Nullable String text) {
        return text == null ? NullValue.NULL : Value.of(text);
    }

    private InputException fault(RecordKey record, String problem) {
        return new InputException(source.location(), "record " + record.number() + ": " + problem);
    }
}
