package dev.grazer.store.sqlite;

import dev.grazer.store.StoreException;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import java.io.IOException;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/**
 * Says what went wrong with one store, in the user's terms.
 *
 * @param file the database, as the user knows it
 */
public record StoreFaults(String file) {
    public StoreException of(String problem) {
        return of(problem, null);
    }

    public StoreException of(SQLException failure) {
        return switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode())) {
            case SQLITE_NOTADB -> notAStore();
            case SQLITE_CORRUPT -> damaged(failure);
            case SQLITE_BUSY -> new Busy(file + ": " + busy(), failure);
            case SQLITE_FULL -> of("the store cannot be written: the disk is full", failure);
            case SQLITE_READONLY -> readOnly(failure);
            case SQLITE_CANTOPEN, SQLITE_PERM ->
                of("the store cannot be opened; check the permissions of this file and its folder", failure);
            case SQLITE_IOERR ->
                of("the store could not be read or written; check that the disk has room and is in order", failure);
            default -> of("the store cannot be used: " + failure.getMessage(), failure);
        };
    }

    public StoreException cannotBeMade(IOException failure) {
        return of("the store cannot be made: " + InputException.reason(failure), failure);
    }

    public StoreException readOnly(@Nullable Throwable cause) {
        return of("the store cannot be written: it or its folder is read-only", cause);
    }

    public StoreException notAStore() {
        return of("this is not a Grazer store, or its start is damaged; it was left as it is");
    }

    public StoreException damaged(@Nullable Throwable cause) {
        return of("the store is damaged; restore its folder from a backup, or crawl into a new one", cause);
    }

    public StoreException of(String problem, @Nullable Throwable cause) {
        return new StoreException(file + ": " + problem, cause);
    }

    private static String busy() {
        return "another process is writing to the store, and this one has waited for "
                + Messages.count(SqliteStore.WAIT_SECONDS.value(), "second")
                + "; try again later, or set GRAZER_LIMIT_STORE_WAIT_SECONDS to wait longer";
    }

    /** Another connection holds the lock. */
    static final class Busy extends StoreException {
        private Busy(String message, SQLException cause) {
            super(message, cause);
        }
    }
}
