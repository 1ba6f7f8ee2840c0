package dev.grazer.sync.copy;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.text.Digest;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Leads from the ids of a store to those of a server. */
@FunctionalInterface
interface IdTranslation {
    /** Null if the entity has not been copied. */
    @Nullable
    Long of(long id);

    /** The same, with temporary ids for the entities that are inserted together. */
    default IdTranslation with(Set<Long> batch) {
        return id -> batch.contains(id) ? Long.valueOf(-id) : of(id);
    }

    /** The entity as the server is to have it. A reference to what has not been copied is null. */
    default Entity apply(Entity stored) {
        Entity copy = stored.copy()
                .setId(of(requireNonNull(stored.id())))
                .setValue(apply(stored.value(), stored.datatype()))
                .setSize(null)
                .setChecksum(null);
        copy.parents()
                .replaceAll(parent -> new Parent(of(requireNonNull(parent.id())), parent.name(), parent.inheritance()));
        copy.properties()
                .replaceAll(
                        use -> use.withId(of(requireNonNull(use.id()))).withValue(apply(use.value(), use.datatype())));
        return copy;
    }

    /** A digest of what {@link #apply} gives, which is the same under temporary and lasting ids. */
    default long digest(Entity stored) {
        IdTranslation unchanged = id -> of(id) == null ? null : id;
        Entity sent = unchanged.apply(stored);
        Digest digest = new Digest().add(sent.name()).add(sent.description()).add(sent.path());
        sent.parents().forEach(parent -> digest.add(String.valueOf(parent.id())));
        for (Property use : sent.properties()) {
            digest.add(use.name()).add(use.unit()).add(use.description()).add(String.valueOf(use.datatype()));
            ListValues.items(use.value()).forEach(digest::add);
        }
        return digest.value();
    }

    private Value apply(Value value, @Nullable Datatype datatype) {
        if (datatype == null || !datatype.isReference()) {
            return value;
        }
        return ListValues.map(value, item -> {
            Long id = item instanceof IntegerValue target ? of(target.longValue()) : null;
            return id == null ? NullValue.NULL : Value.of(id);
        });
    }
}
