package dev.grazer.cli;

import dev.grazer.text.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "remove",
        description = "Removes a user and ends their sessions. What they have written stays.",
        footer = {"", "Example:", "  grazer user remove ada"})
final class UserRemoveCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", description = "The user's name.")
    String name;

    @Mixin
    UserStoreOption store;

    UserRemoveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        store.users(terminal).remove(name);
        terminal.tell("Removed the user " + Messages.quote(name) + ".");
    }
}
