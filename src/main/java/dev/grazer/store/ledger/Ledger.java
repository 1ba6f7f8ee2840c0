package dev.grazer.store.ledger;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.store.sqlite.Database;
import dev.grazer.store.sqlite.LedgerFiles;
import dev.grazer.store.sqlite.Revisions;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.store.sqlite.StateFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The ledger of one store. That of the embedded store lies in its database, so it is read and written inside the
 * store's transaction, and neither a backup nor a kill can part the two. A server's is a file in the state folder.
 */
public final class Ledger implements AutoCloseable {
    private final Database database;
    private final boolean isOwnFile;
    private final boolean keepsChanges;
    private final @Nullable SqliteStore embedded;
    private final @Nullable Revisions revisions;
    private final ClaimTable claims;

    private Ledger(Database database, boolean isOwnFile, boolean keepsChanges, Store store) {
        this.database = database;
        this.isOwnFile = isOwnFile;
        this.keepsChanges = keepsChanges;
        this.embedded = asEmbedded(store);
        this.revisions = embedded == null ? null : embedded.revisions();
        this.claims = new ClaimTable(database);
    }

    /** Call it inside a transaction of the store. */
    public static Ledger toWrite(Store store, StateFolder state) {
        return open(store, state, true, () -> {
            boolean isNew = !LedgerFiles.exists(state.folder(), state.target());
            Database database = LedgerFiles.toWrite(state.folder(), state.target());
            return isNew ? awaitingClaims(database, StateFile.isIn(state.folder())) : database;
        });
    }

    /** It takes changes and drops them. Call it inside a transaction that is never committed. */
    public static Ledger toRehearse(Store store, StateFolder state) {
        return open(
                store,
                state,
                false,
                () -> LedgerFiles.exists(state.folder(), state.target())
                        ? LedgerFiles.toWrite(state.folder(), state.target())
                        : awaitingClaims(LedgerFiles.inMemory(state.folder()), StateFile.isIn(state.folder())));
    }

    /** Call it inside {@link Store#readTogether}. */
    public static Ledger toRead(Store store, StateFolder state) {
        return open(
                store,
                state,
                false,
                () -> LedgerFiles.exists(state.folder(), state.target())
                        ? LedgerFiles.toRead(state.folder(), state.target())
                        : awaitingClaims(LedgerFiles.inMemory(state.folder()), StateFile.isIn(state.folder())));
    }

    /** An empty one that lasts until it is closed. */
    public static Ledger inMemory(Store store, StateFolder state) {
        return new Ledger(LedgerFiles.inMemory(state.folder()), true, false, store);
    }

    private static Ledger open(Store store, StateFolder state, boolean keepsChanges, Supplier<Database> ownFile) {
        SqliteStore embedded = asEmbedded(store);
        if (embedded == null) {
            return new Ledger(ownFile.get(), true, keepsChanges, store);
        }
        return embedded.ledgerTables()
                .map(tables -> new Ledger(tables, false, keepsChanges, store))
                .orElseGet(() ->
                        new Ledger(awaitingClaims(LedgerFiles.inMemory(state.folder()), true), true, false, store));
    }

    private static @Nullable SqliteStore asEmbedded(Store store) {
        return store instanceof SqliteStore embedded ? embedded : null;
    }

    private static Database awaitingClaims(Database database, boolean awaits) {
        if (awaits) {
            database.execute("INSERT INTO awaits_claims VALUES (1)");
        }
        return database;
    }

    /** Whether crawls of format 1 have written to the store, and their claims are yet to be derived. */
    public boolean awaitsClaims() {
        return database.number("SELECT count(*) FROM awaits_claims") > 0;
    }

    public void noteClaimsDerived() {
        database.execute("DELETE FROM awaits_claims");
    }

    public SourceTable sources() {
        return new SourceTable(database);
    }

    public UnitTable units() {
        return new UnitTable(database);
    }

    public ClaimTable claims() {
        return claims;
    }

    public StaleTable stale() {
        return new StaleTable(database);
    }

    public IdentifyingTable identifying() {
        return new IdentifyingTable(database);
    }

    public EntityLabels labels(Store store) {
        return new EntityLabels(store, identifying().all());
    }

    public CrawlLog log() {
        return new CrawlLog(database, revisions);
    }

    /** Empty if the store does not tell what each write has touched. */
    public Optional<Revisions> revisions() {
        return Optional.ofNullable(revisions);
    }

    /** What brings deleted entities back under their old ids; empty if the store cannot. */
    Optional<Consumer<List<Entity>>> restorer() {
        return Optional.ofNullable(embedded).map(store -> store::restore);
    }

    /** Makes the changes so far last, where the store's writes cannot be undone either. */
    public void checkpoint() {
        if (isOwnFile && keepsChanges) {
            database.script("COMMIT; BEGIN IMMEDIATE");
        }
    }

    @Override
    public void close() {
        if (isOwnFile) {
            database.close();
        }
    }
}
