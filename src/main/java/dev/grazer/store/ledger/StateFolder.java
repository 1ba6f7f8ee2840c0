package dev.grazer.store.ledger;

import dev.grazer.store.StoreTraits;
import dev.grazer.text.UserFile;

/**
 * Where the ledger of one store lies.
 *
 * @param target a server's address; empty for the embedded store in that folder
 */
public record StateFolder(UserFile folder, String target) {
    public StoreTraits traits() {
        return target.isEmpty() ? StoreTraits.EMBEDDED : StoreTraits.SERVER;
    }

    /** What messages call the store. */
    public String describe() {
        return target.isEmpty() ? "the store in " + folder.shown() : "the server " + target;
    }
}
