package dev.grazer.store.sqlite;

import static java.util.stream.Collectors.toSet;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.UserStore;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps the query shortcuts of other users from the one to whom a connection is lent. Without one, it hides nothing. */
final class ShortcutPrivacy {
    private static final String SHORTCUTS = """
            SELECT child FROM parent CROSS JOIN entity ON entity.id = child CROSS JOIN revision ON revision.id = inserted
            WHERE parent.parent = ? AND parent.role = 0 AND (revision.user = ?) = ?""";

    private final Database database;
    private final Documents documents;
    private @Nullable String viewer;
    private @Nullable Set<Long> hidden;

    ShortcutPrivacy(Database database, Documents documents) {
        this.database = database;
        this.documents = documents;
    }

    /** Holds for one transaction. */
    void setViewer(String user) {
        viewer = user;
        hidden = null;
    }

    Optional<String> viewer() {
        return Optional.ofNullable(viewer);
    }

    /** The ids that do not exist for the viewer. */
    Set<Long> hidden() {
        if (hidden == null) {
            hidden = shortcuts(false);
        }
        return hidden;
    }

    Set<Long> own() {
        return shortcuts(true);
    }

    boolean shows(Document document) {
        return !hidden().contains(document.id());
    }

    /**
     * Runs an update, unless it would reach other users' shortcuts in a roundabout way: by changing the properties that
     * they use, or by changing which Records are shortcuts. The caller's transaction undoes a refused one.
     */
    void guard(List<Entity> updated, Runnable update) {
        Set<Long> before = hidden();
        for (Entity entity : updated) {
            if (changesMeaning(entity) && isUsedBy(before, entity)) {
                throw new Refusal(entity, "other users' query shortcuts use it, so its name and datatype must stay");
            }
        }
        update.run();
        if (!shortcuts(false).equals(before)) {
            throw new Refusal(updated.get(0), "the update would change which Records are other users' query shortcuts");
        }
    }

    private boolean changesMeaning(Entity entity) {
        StoredDefinitions model = documents.definitions();
        StoredDefinitions.Definition stored = entity.id() == null ? null : model.find(entity.id());
        return stored != null
                && stored.role() == Role.PROPERTY
                && !(stored.name().equals(entity.name())
                        && model.show(stored.datatype()).equals(entity.datatype()));
    }

    private boolean isUsedBy(Set<Long> records, Entity property) {
        return documents.withIds(records).stream()
                .flatMap(record -> record.uses().stream())
                .anyMatch(use -> Objects.equals(property.id(), use.property()));
    }

    private Set<Long> shortcuts(boolean own) {
        String user = viewer;
        if (user == null) {
            return Set.of();
        }
        return documents.definitions().named(UserStore.SHORTCUT_TYPE).stream()
                .flatMap(type -> database.numbers(IndexSearch.LINEAGE, type.id()).stream())
                .flatMap(parent -> database.numbers(SHORTCUTS, parent, user, own ? 1 : 0).stream())
                .collect(toSet());
    }
}
