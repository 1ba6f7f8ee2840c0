package dev.grazer.store.sqlite;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.StoreException;
import dev.grazer.text.Messages;

/** A batch breaks a rule of the store. Nothing of it was written, and the transaction around it can go on. */
public final class Refusal extends StoreException {
    Refusal(Entity entity, String problem) {
        super(source(entity) + "the store refuses " + describe(entity) + ": " + problem);
    }

    /** A refusal that follows from another. */
    Refusal(String rule, Refusal cause) {
        super(rule + "; " + cause.getMessage(), cause);
    }

    private static String source(Entity entity) {
        Origin origin = entity.origin();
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
