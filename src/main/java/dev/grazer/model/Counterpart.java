package dev.grazer.model;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.text.Names;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An entity of the model beside its match in the store.
 *
 * @param id the stored id, or a negative one for an entity that has no match
 */
record Counterpart(ModelEntity member, @Nullable Entity stored, long id) {
    private static final Set<String> BUILT_IN = Set.of("name", "description", "unit");

    /** Whether the stored entity is only used, and stays as it is whatever the file says. */
    boolean isLeftAlone() {
        if (stored == null) {
            return false;
        }
        return switch (member.kind()) {
            case ENUM_RECORD -> true;
            case MENTIONED, EXTERN -> isBuiltIn() || Additions.areEmpty(member.written());
            case DEFINED -> isBuiltIn();
        };
    }

    private boolean isBuiltIn() {
        return stored != null && stored.role() == Role.PROPERTY && BUILT_IN.contains(Names.fold(stored.text()));
    }

    /** What the entity should be, given the file's version of it. */
    Entity target(Entity written) {
        if (stored == null) {
            return written.copy().setId(id);
        }
        if (isLeftAlone()) {
            return stored.copy();
        }
        return member.kind() == ModelEntity.Kind.DEFINED
                ? written.copy().setId(id).setOrigin(stored.origin())
                : Additions.apply(stored, written);
    }

    /** The name as the store spells it now, which is how others must refer to the entity. */
    String spelling() {
        return stored == null ? member.name() : stored.text();
    }
}
