package dev.grazer.cli;

import dev.grazer.text.Messages;
import dev.grazer.web.login.UserRole;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "role",
        description = "Gives a user another role, at once.",
        footer = {"", "Example:", "  grazer user role ada editor"})
final class UserRoleCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "NAME", description = "The user.")
    String name;

    @Parameters(index = "1", paramLabel = "viewer|editor|admin", description = "What the user may do.")
    UserRole role;

    @Mixin
    UserStoreOption store;

    UserRoleCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        store.users(terminal).setRole(name, role);
        terminal.tell(Messages.quote(name) + " has the role " + role.word() + ".");
    }
}
