package dev.grazer.sync.typed;

import dev.grazer.entity.Entity;

/** Puts a saved state of an entity in place of the stored one. */
public final class EntityStates {
    private EntityStates() {}

    /** Changes the stored entity, and leaves all that a crawl does not touch, such as the permissions. */
    public static Entity overwrite(Entity saved, Entity stored) {
        stored.setName(saved.name())
                .setDescription(saved.description())
                .setPath(saved.path())
                .setOrigin(saved.origin());
        stored.parents().clear();
        stored.parents().addAll(saved.parents());
        stored.properties().clear();
        stored.properties().addAll(saved.properties());
        return stored;
    }
}
