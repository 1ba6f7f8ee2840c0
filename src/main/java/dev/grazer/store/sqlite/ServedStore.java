package dev.grazer.store.sqlite;

import dev.grazer.entity.AclRule;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.entity.VersionReference;
import dev.grazer.store.Store;
import dev.grazer.store.UserStore;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * One connection to the embedded store, with what only a server needs: versions, access control lists and deletion. A
 * {@link StorePool} lends it to one user for the length of one transaction, and other users' query shortcuts do not exist on it meanwhile.
 */
public final class ServedStore {
    private final SqliteStore store;
    private final Database database;
    private final DocumentSaver writer;
    private final Transactions transactions;
    private final ShortcutPrivacy privacy;
    private final History history;
    private final Acls acls;
    private final Deletion deletion;

    ServedStore(
            SqliteStore store,
            Database database,
            Documents documents,
            DocumentSaver writer,
            Transactions transactions,
            ShortcutPrivacy privacy) {
        this.store = store;
        this.database = database;
        this.writer = writer;
        this.transactions = transactions;
        this.privacy = privacy;
        this.history = new History(database, documents);
        this.acls = new Acls(database);
        this.deletion = new Deletion(database, documents);
    }

    /** Whether the id is that of a Property that every store has, and that nobody may change. */
    public static boolean isBuiltIn(long id) {
        return id >= 0 && id < DocumentSaver.FIRST_USER_ID;
    }

    public SqliteStore entities() {
        return store;
    }

    /** How many entities have this role, the built-in ones aside. */
    public long count(Role role) {
        long all = database.number(
                "SELECT count(*) FROM entity WHERE role = ? AND id >= ?",
                Document.code(role),
                DocumentSaver.FIRST_USER_ID);
        return role == Role.RECORD ? all - privacy.hidden().size() : all;
    }

    /** Gives each of these stored entities its current version. */
    public void addVersions(List<Entity> entities) {
        history.addHeads(entities);
    }

    /** An entity as it was in one version, which it has; empty if there is no such entity or version. */
    public Optional<Entity> retrieve(VersionReference version) {
        return privacy.hidden().contains(version.id()) ? Optional.empty() : history.find(version);
    }

    /** Gives each of these stored entities its access control list, which is empty unless one was set. */
    public void addAcls(List<Entity> entities) {
        acls.addTo(entities);
    }

    /** Replaces the access control lists of the entities with these ids. */
    public void setAcls(Map<Long, List<AclRule>> byEntity) {
        if (!byEntity.isEmpty()) {
            writer.newRevision();
            byEntity.forEach(acls::replace);
        }
    }

    /** Those of the ids that some other entity has as its parent, property, datatype or value. */
    public Set<Long> requiredByOthers(Set<Long> ids) {
        return deletion.requiredByOthers(ids);
    }

    /** Removes entities with all their versions. The caller has made sure that no other requires them. */
    public void delete(Collection<Long> ids) {
        if (!ids.isEmpty()) {
            deletion.erase(ids, writer.newRevision());
            ids.forEach(id -> acls.replace(id, List.of()));
        }
    }

    List<Entity> ownShortcuts() {
        return store.retrieve(privacy.own());
    }

    List<UserStore.RecordCount> growth() {
        return RecordGrowth.of(database, privacy.hidden());
    }

    <T> T read(String user, Function<ServedStore, T> work) {
        privacy.setViewer(user);
        return transactions.read(() -> work.apply(this));
    }

    <T> T write(String user, Function<ServedStore, T> work) {
        writer.setAuthor(user);
        privacy.setViewer(user);
        try (Store.Transaction transaction = transactions.begin()) {
            T result = work.apply(this);
            transaction.commit();
            return result;
        }
    }
}
