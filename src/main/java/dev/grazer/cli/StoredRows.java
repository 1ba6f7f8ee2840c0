package dev.grazer.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.store.Store;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns stored Records and Files into rows to print. The key of a row is its id. */
final class StoredRows {
    private final Store store;
    private @Nullable Map<Long, String> definitionNames;

    StoredRows(Store store) {
        this.store = store;
    }

    RecordPrinter.Row of(Entity entity) {
        return new RecordPrinter.Row(
                requireNonNull(entity.id()),
                entity.role(),
                null,
                text(entity.name()),
                text(entity.description()),
                entity.path(),
                entity.parents().stream().map(StoredRows::nameOrKey).toList(),
                entity.properties().stream().map(this::of).toList(),
                entity.origin());
    }

    private ScannedProperty of(Property property) {
        Datatype datatype = property.datatype();
        Value value = datatype != null && datatype.isReference()
                ? ListValues.map(property.value(), this::target)
                : property.value();
        return new ScannedProperty(requireNonNull(property.name()), value, property.unit(), property.origins());
    }

    /** A RecordType or Property has no row, so a reference to one is shown as its name. */
    private Value target(Value reference) {
        if (!(reference instanceof IntegerValue id)) {
            return reference;
        }
        if (definitionNames == null) {
            // Read among the records, and so from the same state of the store.
            definitionNames = store.definitions().stream().collect(toMap(Entity::id, Entity::text));
        }
        String name = definitionNames.get(id.longValue());
        return name == null ? new RecordKey(id.longValue()) : Value.of(name);
    }

    private static Value nameOrKey(Parent parent) {
        return parent.name() == null ? new RecordKey(requireNonNull(parent.id())) : Value.of(parent.name());
    }

    private static Value text(@Nullable String text) {
        return text == null ? NullValue.NULL : Value.of(text);
    }
}
