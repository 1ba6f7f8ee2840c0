package dev.grazer.store.sqlite;

import dev.grazer.cql.Query;
import dev.grazer.entity.Entity;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryResult;
import dev.grazer.store.Store;
import dev.grazer.store.StoreTraits;
import dev.grazer.store.browse.StoreBrowser;
import dev.grazer.store.sqlite.IndexRows.FileRow;
import dev.grazer.store.sqlite.StoredDefinitions.Definition;
import dev.grazer.text.Limit;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The embedded store: an SQLite database in a folder. Any number of readers, in any number of processes, see the last
 * committed state while one writer works.
 */
public final class SqliteStore implements Store, StoreBrowser.Provider {
    /** How long a writer waits for another to finish. */
    public static final Limit WAIT_SECONDS = new Limit("store-wait-seconds", 600);

    private final Database database;
    private final Documents documents;
    private final IndexSearch search;
    private final ShortcutPrivacy privacy;
    private final QueryAnswers queries;
    private final SqliteBrowser browser;
    private final DocumentSaver writer;
    private final Transactions transactions;
    private boolean showsPins;

    SqliteStore(Database database, Warnings warnings, boolean rehearsing) {
        this.database = database;
        this.documents = new Documents(database);
        this.search = new IndexSearch(database, documents);
        this.privacy = new ShortcutPrivacy(database, documents);
        this.queries = new QueryAnswers(database, documents, privacy);
        this.browser = new SqliteBrowser(this, database, documents, queries, this::asker, warnings);
        this.writer = new DocumentSaver(database, documents, search);
        this.transactions = new Transactions(database, warnings, documents::forget, rehearsing);
    }

    /** Opens a store that must exist, and refuses every write. */
    public static Store openToRead(UserFile folder, Warnings warnings) {
        return new SqliteStore(new StoreFolder(folder, Format.CURRENT, warnings).openToRead(), warnings, false);
    }

    /**
     * Opens a store, and makes it and its folder if they do not exist.
     *
     * @param warnings hears when a write has to wait for another writer
     */
    public static Store openToWrite(UserFile folder, Warnings warnings) {
        StoreFolder place = new StoreFolder(folder, Format.CURRENT, warnings);
        place.create();
        return new SqliteStore(place.openToWrite(), warnings, false);
    }

    /** Like {@link #openToWrite}, for one whom the history names in place of the user who runs the process. */
    public static Store openToWriteAs(String author, UserFile folder, Warnings warnings) {
        SqliteStore store = (SqliteStore) openToWrite(folder, warnings);
        store.writer.setAuthor(author);
        return store;
    }

    /**
     * Opens a store for a dry run. Writes and commits work and can be read back, but closing the store drops them all.
     * From the first of them on, other writers wait. A store that does not exist is empty, and is not made.
     */
    public static Store openToRehearse(UserFile folder, Warnings warnings) {
        StoreFolder place = new StoreFolder(folder, Format.CURRENT, warnings);
        return new SqliteStore(place.holdsStore() ? place.openToWrite() : place.openInMemory(), warnings, true);
    }

    @Override
    public List<Entity> definitions() {
        return read(documents::ofDefinitions);
    }

    @Override
    public List<Entity> retrieve(Collection<Long> ids) {
        return read(() -> documents.withIds(ids));
    }

    @Override
    public List<Entity> findByName(Collection<String> names) {
        return read(() -> search.named(names));
    }

    @Override
    public List<Entity> findByName(long typeId, Collection<String> names) {
        return read(() -> search.named(typeId, names));
    }

    @Override
    public List<Entity> findFiles(Collection<String> paths) {
        return read(() -> documents.withIds(
                search.files(paths).stream().map(FileRow::entity).toList()));
    }

    @Override
    public List<Entity> findRecords(long typeId, Entity propertyDefinition, Collection<Value> values) {
        return read(() -> {
            Long id = propertyDefinition.id();
            Definition property = id == null ? null : documents.definitions().find(id);
            return property == null ? List.of() : search.records(typeId, property, values);
        });
    }

    @Override
    public String etag() {
        return transactions.read(() -> database.select(
                        "SELECT token || id FROM revision ORDER BY id DESC LIMIT 1", row -> row.getString(1))
                .get(0));
    }

    @Override
    public void forEachRecord(Consumer<Entity> action) {
        transactions.read(() -> {
            List<Document> page = documents.recordsAfter(0);
            while (!page.isEmpty()) {
                page.stream()
                        .filter(privacy::shows)
                        .forEach(document -> action.accept(handOut(documents.show(document))));
                page = documents.recordsAfter(page.get(page.size() - 1).id());
            }
            return page;
        });
    }

    /** {@code ME} is the user to whom a server has lent this connection, else the one who runs the process. */
    @Override
    public QueryResult query(String cql, QueryPage page) {
        String user = asker();
        Query query = Query.parse(cql);
        QueryResult result = transactions.read(() -> queries.answer(query, page, user));
        result.entities().forEach(this::handOut);
        return result;
    }

    @Override
    public StoreBrowser browser() {
        return browser;
    }

    private String asker() {
        return privacy.viewer().orElseGet(() -> System.getProperty("user.name", ""));
    }

    @Override
    public void readTogether(Runnable reads) {
        transactions.read(() -> {
            reads.run();
            return reads;
        });
    }

    @Override
    public List<Long> insert(List<Entity> entities) {
        return entities.isEmpty() ? List.of() : transactions.write(() -> writer.insert(entities));
    }

    @Override
    public void update(List<Entity> entities) {
        privacy.guard(entities, () -> replace(entities));
    }

    private void replace(List<Entity> entities) {
        if (entities.stream().anyMatch(entity -> Document.isDefinition(entity.role()))) {
            // A new datatype is refused only while the stored values are converted, so there may be steps to undo.
            try (Transaction transaction = begin()) {
                StoredDefinitions before = documents.definitions();
                writer.update(entities, before, showsPins);
                new DatatypeChange(documents, before).apply(entities, search, writer);
                transaction.commit();
            }
        } else if (!entities.isEmpty()) {
            transactions.write(() -> {
                writer.update(entities, documents.definitions(), showsPins);
                return entities;
            });
        }
    }

    @Override
    public void delete(Collection<Long> ids) {
        if (!ids.isEmpty()) {
            transactions.write(() -> {
                new Deletion(database, documents).delete(ids, writer.newRevision());
                return ids;
            });
        }
    }

    /** Brings deleted Records and Files back, under the ids that they had. */
    public void restore(List<Entity> entities) {
        transactions.write(() -> {
            writer.restore(entities);
            return entities;
        });
    }

    @Override
    public List<Long> referrers(Collection<Long> ids) {
        return transactions.read(() -> new Deletion(database, documents).referrers(ids));
    }

    @Override
    public boolean mayHaveRecords(long typeId) {
        return transactions.read(() -> search.hasRecords(typeId));
    }

    @Override
    public StoreTraits traits() {
        return StoreTraits.EMBEDDED;
    }

    @Override
    public String user() {
        return writer.author();
    }

    public Revisions revisions() {
        return new Revisions(database, documents, privacy);
    }

    /** The connection, for the tables of the ledger; empty for a store of format 1 that may not be written. */
    public Optional<Database> ledgerTables() {
        return Optional.of(database).filter(Format.CURRENT::isCurrent);
    }

    /** Transactions nest. One inside another is undone if either is. */
    @Override
    public Transaction begin() {
        return transactions.begin();
    }

    @Override
    public void close() {
        browser.close();
        database.close();
    }

    /** This connection, with what only a server asks of it. */
    ServedStore served() {
        showsPins = true;
        return new ServedStore(this, database, documents, writer, transactions, privacy);
    }

    private Entity handOut(Entity entity) {
        return showsPins ? entity : VersionPins.hide(entity);
    }

    private List<Entity> read(Supplier<List<Document>> query) {
        return transactions.read(() -> query.get().stream()
                .filter(privacy::shows)
                .map(documents::show)
                .map(this::handOut)
                .collect(Collectors.toCollection(ArrayList::new)));
    }
}
