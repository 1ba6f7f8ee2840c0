package dev.grazer.store.sqlite;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.text.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entity as it is stored. It knows other entities by id alone, so that they can be renamed: a reference is an
 * integer or the text {@code id@version}, and a datatype has the digits of an id in place of a name, as in {@code LIST<101>}.
 */
record Document(long id, Role role, Head head, Value value, List<Long> parents, List<Use> uses) {
    /** The roles by the number that stands for them in the tables. */
    private static final List<Role> ROLES = List.of(Role.RECORD, Role.FILE, Role.RECORD_TYPE, Role.PROPERTY);

    /** The attributes of an entity. */
    record Head(
            @Nullable String name,
            Meaning meaning,
            @Nullable String path,
            @Nullable Long size,
            @Nullable String checksum,
            @Nullable Origin origin) {}

    /** What a definition says about a property, and what one use of it can override. */
    record Meaning(
            @Nullable Datatype datatype,
            @Nullable String unit,
            @Nullable String description) {
        static final Meaning NONE = new Meaning(null, null, null);
    }

    /**
     * One property of the entity.
     *
     * @param name set only if the property has another name here than its definition has
     */
    record Use(
            long property,
            @Nullable String name,
            Value value,
            Meaning overrides,
            Importance importance,
            List<Origin> origins) {
        Use withValue(Value other) {
            return new Use(property, name, other, overrides, importance, origins);
        }

        Use withOverrides(Meaning others) {
            return new Use(property, name, value, others, importance, origins);
        }
    }

    static int code(Role role) {
        return ROLES.indexOf(role);
    }

    static Role role(int code) {
        return ROLES.get(code);
    }

    static boolean isDefinition(Role role) {
        return role == Role.RECORD_TYPE || role == Role.PROPERTY;
    }

    Document withUses(List<Use> others) {
        return new Document(id, role, head, value, parents, others);
    }
}
