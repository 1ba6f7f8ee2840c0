package dev.grazer.web.page;

import static java.util.stream.Collectors.joining;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import java.util.Objects;

/**
 * A text that may lead somewhere.
 *
 * @param address empty if it does not
 */
record PageLink(String text, String address) {
    static PageLink plain(String text) {
        return new PageLink(text, "");
    }

    static PageLink to(Entity entity) {
        return new PageLink(label(entity), PageAddresses.record(entity));
    }

    /** The name; else the name of a File's file; else the type and the id. */
    static String label(Entity entity) {
        String name = entity.name();
        String path = entity.path();
        if (name != null && !name.isBlank()) {
            return name;
        }
        return path != null && !path.endsWith("/")
                ? path.substring(path.lastIndexOf('/') + 1)
                : typeOf(entity) + " #" + entity.id();
    }

    static String typeOf(Entity entity) {
        String parents = entity.parents().stream()
                .map(Parent::name)
                .filter(Objects::nonNull)
                .collect(joining(", "));
        return parents.isEmpty() ? entity.role().label() : parents;
    }
}
