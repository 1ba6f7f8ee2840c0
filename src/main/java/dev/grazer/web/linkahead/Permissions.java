package dev.grazer.web.linkahead;

import dev.grazer.store.sqlite.ServedStore;
import dev.grazer.web.http.Call;
import dev.grazer.web.login.UserRole;
import dev.grazer.wire.GrazerHeaders;
import dev.grazer.wire.WireEntity;
import java.util.List;
import java.util.stream.Stream;

/** Tells a client what its user may do with an entity, in LinkAhead's words. */
final class Permissions {
    private static final List<String> READ =
            List.of("RETRIEVE:ENTITY", "RETRIEVE:ACL", "RETRIEVE:HISTORY", "RETRIEVE:OWNER", "RETRIEVE:FILE");
    private static final List<String> USE =
            with(READ, "USE:AS_PARENT", "USE:AS_PROPERTY", "USE:AS_REFERENCE", "USE:AS_DATA_TYPE");
    private static final List<String> CHANGE = with(
            USE,
            "UPDATE:NAME",
            "UPDATE:DESCRIPTION",
            "UPDATE:VALUE",
            "UPDATE:DATA_TYPE",
            "UPDATE:PARENT:ADD",
            "UPDATE:PARENT:REMOVE",
            "UPDATE:PROPERTY:ADD",
            "UPDATE:PROPERTY:REMOVE",
            "UPDATE:FILE:ADD",
            "UPDATE:FILE:MOVE",
            "UPDATE:FILE:REMOVE",
            "EDIT:ACL",
            "DELETE");

    private Permissions() {}

    /** The list is longer than most records, so Grazer's own client, which never reads it, is spared. */
    static WireEntity addTo(WireEntity stored, Call call) {
        if (call.header("User-Agent").filter(GrazerHeaders.USER_AGENT::equals).isPresent()) {
            return stored;
        }
        boolean isBuiltIn = ServedStore.isBuiltIn(Catalog.idOf(stored.entity()));
        return stored.setPermissions(!call.hasRole(UserRole.EDITOR) ? READ : isBuiltIn ? USE : CHANGE);
    }

    private static List<String> with(List<String> some, String... more) {
        return Stream.concat(some.stream(), Stream.of(more)).toList();
    }
}
