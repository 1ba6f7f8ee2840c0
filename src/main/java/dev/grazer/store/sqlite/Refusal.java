package dev.grazer.store.sqlite;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.StoreException;
import dev.grazer.text.Messages;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A batch breaks a rule of the store. Nothing of it was written, and the transaction around it can go on. */
public final class Refusal extends StoreException {
    Refusal(Entity entity, String problem) {
        this(entity, List.of(), problem);
    }

    /** Names the file of the value at fault, which need not be the one that first gave the entity. */
    Refusal(Entity entity, List<Origin> ofValue, String problem) {
        super(source(ofValue.isEmpty() ? entity.origin() : ofValue.get(0)) + "the store refuses " + describe(entity)
                + ": " + problem);
    }

    /** A refusal that follows from another. */
    Refusal(String rule, Refusal cause) {
        super(rule + "; " + cause.getMessage(), cause);
    }

    private static String source(@Nullable Origin origin) {
        return origin == null ? "" : origin.file() + ": ";
    }

    private static String describe(Entity entity) {
        String role = entity.role().label();
        String name = entity.name() != null ? entity.name() : entity.path();
        if (name != null) {
            return "the " + role + " " + Messages.quote(name);
        }
        Long id = entity.id();
        if (id != null && id > 0) {
            return "the " + role + " " + id;
        }
        String type =
                entity.parents().isEmpty() ? null : entity.parents().get(0).name();
        return "a " + role + (type == null ? "" : " of " + Messages.quote(type));
    }
}
