package dev.grazer.cli;

import dev.grazer.store.Store;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.sync.StateFolder;
import dev.grazer.text.UserFile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which store a command works on. */
final class StoreOptions {
    @Option(names = "--store", paramLabel = "DIR", description = "The folder of the embedded store (default: .grazer).")
    @Nullable
    String folder;

    /** Whether the command line names a store. */
    boolean isGiven() {
        return folder != null;
    }

    /** A store that must exist. */
    Store openToRead(Terminal terminal) {
        return SqliteStore.openToRead(folder(terminal), terminal);
    }

    /** A store that is made if it does not exist. */
    Store openToWrite(Terminal terminal) {
        return SqliteStore.openToWrite(folder(terminal), terminal);
    }

    /** For a run that commits nothing: a store that does not exist is empty, and is not made. */
    Store openToRehearse(Terminal terminal) {
        return SqliteStore.openToRehearse(folder(terminal), terminal);
    }

    /** Where crawls into this store remember their units. */
    StateFolder state(Terminal terminal) {
        return new StateFolder(folder(terminal), "");
    }

    private UserFile folder(Terminal terminal) {
        return terminal.file(Objects.requireNonNullElse(folder, ".grazer"));
    }
}
