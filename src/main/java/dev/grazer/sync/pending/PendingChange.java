package dev.grazer.sync.pending;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.store.Store;
import dev.grazer.store.Transition;
import dev.grazer.text.Digest;
import dev.grazer.wire.ResponseWriter;
import dev.grazer.wire.WireEntity;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An insert, an update or a deletion that was planned and not written.
 *
 * @param entity as it would be afterwards; a new Record or File has a negative id, by which other changes refer to it
 * @param label what messages call it
 * @param version that of the stored entity which it replaces; null for an insert
 * @param batch inserts with the same number go to the store together, in the order of the numbers
 * @param key what identifies a new Record, unless it is new in any case
 */
public record PendingChange(
        Entity entity,
        String label,
        @Nullable String version,
        int batch,
        @Nullable Key key,
        ChangeBasis basis) {
    /** The batch of the additions to the data model, which keep the ids that they had while they were rehearsed. */
    public static final int MODEL = -1;

    /** An identity type, the names of its items, and the ids of the record's referrers. */
    public record Key(String type, List<String> items, List<Long> referrers) {}

    long id() {
        return requireNonNull(entity.id());
    }

    boolean isInsert() {
        return version == null;
    }

    boolean isUpdate() {
        return !isInsert() && !basis.deletes();
    }

    /** What messages call it. */
    String describe() {
        return "the " + (isInsert() ? "insert" : isUpdate() ? "update" : "deletion") + " of " + label;
    }

    /** Whether it is an insert that no look-up could find afterwards, as that of a record with a negative id. */
    boolean lacksIdentity() {
        return isInsert() && key == null && entity.path() == null;
    }

    boolean isOfModel() {
        return batch == MODEL;
    }

    /** What the changes would do to the store as it is. Those of entities that are gone are left out. */
    public static List<Transition> asTransitions(List<PendingChange> changes, Store store) {
        Map<Long, Entity> stored = new HashMap<>();
        store.retrieve(changes.stream()
                        .filter(change -> !change.isInsert())
                        .map(PendingChange::id)
                        .toList())
                .forEach(entity -> stored.put(entity.id(), entity));
        return changes.stream()
                .filter(change -> change.isInsert() || stored.containsKey(change.id()))
                .map(change -> new Transition(
                        change.id(), stored.get(change.id()), change.basis.deletes() ? null : change.entity))
                .toList();
    }

    /** The entity in LinkAhead's XML. */
    public static String xml(Entity entity) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ResponseWriter(bytes, null)
                .entity(new WireEntity(entity.copy().setVersion(null).setAcl(null)))
                .finish();
        String response = bytes.toString(UTF_8);
        return response.substring(response.indexOf('>') + 1, response.lastIndexOf('<'));
    }

    /** The store's version id where it gives one, and a digest of all that an update overwrites. */
    public static String versionOf(Entity stored) {
        Digest digest = new Digest()
                .add(stored.role().label())
                .add(stored.name())
                .add(stored.description())
                .add(stored.path());
        stored.parents().forEach(parent -> digest.add(String.valueOf(parent.id())));
        for (Property property : stored.properties()) {
            digest.add(property.id() + " " + property.datatype() + " " + property.importance())
                    .add(property.description())
                    .add(property.unit())
                    .add(property.value());
        }
        return (stored.version() == null ? "" : stored.version().id() + "/") + Long.toHexString(digest.value());
    }
}
