package dev.grazer.entity;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an entity's access control list. It applies to a role, or to a user of a realm.
 *
 * @param grants whether it grants the permissions; else it denies them
 */
public record AclRule(
        boolean grants,
        boolean hasPriority,
        @Nullable String role,
        @Nullable String username,
        @Nullable String realm,
        List<String> permissions) {
    public AclRule {
        permissions = List.copyOf(permissions);
    }
}
