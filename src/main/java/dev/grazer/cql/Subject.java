package dev.grazer.cql;

import dev.grazer.entity.Role;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Describes entities: those that a query finds, or those at the other end of a reference.
 *
 * @param name of the entities or of one of their ancestors; it may be an id
 */
public record Subject(
        Set<Role> roles,
        @Nullable NamePattern name,
        @Nullable Filter filter) {
    public static final Set<Role> ALL_ROLES = Set.of(Role.values());

    public Subject {
        roles = Set.copyOf(roles);
    }
}
