package dev.grazer.sync;

import dev.grazer.store.sqlite.StateFile;
import dev.grazer.text.UserFile;

/**
 * Where the crawls into one target remember their units.
 *
 * @param target a server's address; empty for the embedded store in that folder
 */
public record StateFolder(UserFile folder, String target) {
    public StateFile open() {
        return StateFile.open(folder, target);
    }
}
