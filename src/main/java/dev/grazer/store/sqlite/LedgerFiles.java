package dev.grazer.store.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.store.StoreException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.util.UUID;

/** The databases that hold a ledger and no store. Each is in a transaction, which closing it undoes. */
public final class LedgerFiles {
    private LedgerFiles() {}

    /** Whether the folder has the ledger of this server. */
    public static boolean exists(UserFile stateFolder, String server) {
        return place(stateFolder, server).holdsStore();
    }

    /** Makes the file if need be, and keeps other writers out. */
    public static Database toWrite(UserFile stateFolder, String server) {
        StoreFolder place = place(stateFolder, server);
        place.create();
        return begin(place.openToWrite(), "BEGIN IMMEDIATE");
    }

    public static Database toRead(UserFile stateFolder, String server) {
        return begin(place(stateFolder, server).openToRead(), "BEGIN");
    }

    /** An empty ledger that is gone when it is closed. */
    public static Database inMemory(UserFile stateFolder) {
        return begin(place(stateFolder, "").openInMemory(), "BEGIN");
    }

    private static StoreFolder place(UserFile stateFolder, String server) {
        String name = "ledger-" + UUID.nameUUIDFromBytes(server.getBytes(UTF_8)) + ".sqlite";
        return new StoreFolder(stateFolder, name, Format.LEDGER, Warnings.IGNORE);
    }

    private static Database begin(Database database, String begin) {
        try {
            database.execute(begin);
            return database;
        } catch (StoreException e) {
            database.close();
            throw e;
        }
    }
}
