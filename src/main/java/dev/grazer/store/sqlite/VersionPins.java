package dev.grazer.store.sqlite;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.entity.VersionReference;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.store.sqlite.Document.Use;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * References that are pinned to one version of their target. A document holds them as the text {@code id@version}. Only
 * the clients of a server see them: to the callers of a {@link Store} they are plain ids.
 */
final class VersionPins {
    private VersionPins() {}

    private record Link(long property, long target) {}

    /** The id that a stored reference leads to. */
    static long target(Value reference) {
        return reference instanceof IntegerValue id
                ? id.longValue()
                : parse(reference).id();
    }

    /** A stored value with its pins as {@link VersionReference}s. */
    static Value show(Value stored, @Nullable Datatype datatype) {
        return datatype == null || !datatype.isReference()
                ? stored
                : ListValues.map(stored, item -> item instanceof TextValue ? parse(item) : item);
    }

    /** Turns the pins of an entity, and of those that it holds, into plain ids. */
    static Entity hide(Entity shown) {
        shown.properties().replaceAll(VersionPins::hide);
        return shown.setValue(hide(shown.value()));
    }

    /** Gives an update the pins that were hidden from its author, wherever it has kept their targets. */
    static Document restore(Document update, Document stored, StoredDefinitions model, StoredDefinitions storedUnder) {
        Map<Link, Value> pins = new HashMap<>();
        for (Use use : stored.uses()) {
            if (storedUnder.datatypeOf(use).isReference()) {
                ListValues.items(use.value()).stream()
                        .filter(TextValue.class::isInstance)
                        .forEach(pin -> pins.put(new Link(use.property(), target(pin)), pin));
            }
        }
        return pins.isEmpty()
                ? update
                : update.withUses(update.uses().stream()
                        .map(use -> model.datatypeOf(use).isReference() ? restore(use, pins) : use)
                        .toList());
    }

    private static Use restore(Use use, Map<Link, Value> pins) {
        Value value = ListValues.map(
                use.value(),
                item -> item instanceof IntegerValue id
                        ? pins.getOrDefault(new Link(use.property(), id.longValue()), item)
                        : item);
        return use.withValue(value);
    }

    private static Property hide(Property property) {
        return mayHoldPin(property.value()) ? property.withValue(hide(property.value())) : property;
    }

    private static boolean mayHoldPin(Value value) {
        return value instanceof Reference
                || (value instanceof ListValue list && list.items().stream().anyMatch(Reference.class::isInstance));
    }

    private static Value hide(Value value) {
        return ListValues.map(
                value,
                item -> item instanceof VersionReference pin
                        ? Value.of(pin.id())
                        : item instanceof Entity held ? hide(held) : item);
    }

    private static VersionReference parse(Value text) {
        return VersionReference.parse(text.text())
                .orElseThrow(() -> new StoreException("the store is damaged: a reference is no id"));
    }
}
