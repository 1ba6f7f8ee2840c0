package dev.grazer.cli;

import dev.grazer.text.UserFile;
import dev.grazer.web.login.Users;
import picocli.CommandLine.Option;

/** The store of a command that has users, which only the embedded one can be. */
final class UserStoreOption {
    @Option(names = "--store", paramLabel = "DIR", description = "The folder of the embedded store (default: .grazer).")
    String folder = ".grazer";

    UserFile folder(Terminal terminal) {
        return terminal.file(folder);
    }

    Users users(Terminal terminal) {
        return new Users(folder(terminal));
    }

    /** The advice for a store that nobody can log in to. */
    String howToAddUser() {
        return "the store has no users, so nobody can log in; add one with \"grazer user add NAME"
                + (folder.equals(".grazer") ? "" : " --store " + folder) + "\"";
    }
}
