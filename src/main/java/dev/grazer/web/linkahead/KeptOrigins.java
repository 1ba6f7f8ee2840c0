package dev.grazer.web.linkahead;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Property;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where a crawl found a value does not travel, so a client that sends the value back would wipe that out. */
final class KeptOrigins {
    private KeptOrigins() {}

    /** Gives an updated entity, and each value that it has kept, the origins that they have in the store. */
    static void carryOver(SubmittedEntity draft) {
        Entity replaced = draft.replaced();
        if (replaced == null) {
            return;
        }
        Map<Property, Deque<List<Origin>>> origins = new HashMap<>();
        for (Property old : replaced.properties()) {
            origins.computeIfAbsent(essence(old), absent -> new ArrayDeque<>()).add(old.origins());
        }
        // A crawled File can be downloaded by its path, so a client must not be able to point it at another file.
        boolean keepsPath = Objects.equals(replaced.path(), draft.entity().path());
        draft.entity()
                .setOrigin(keepsPath ? replaced.origin() : null)
                .properties()
                .replaceAll(property -> {
                    Deque<List<Origin>> kept = origins.get(essence(property));
                    return kept == null || kept.isEmpty() ? property : property.withOrigins(kept.remove());
                });
    }

    private static Property essence(Property property) {
        return Property.named("").withId(property.id()).withValue(property.value());
    }
}
