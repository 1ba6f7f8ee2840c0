package dev.grazer.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "list",
        description = "Prints the names of the users, one on each line.",
        footer = {"", "Example:", "  grazer user list --store lab-store"})
final class UserListCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    UserStoreOption store;

    @Mixin
    FormatOption format;

    UserListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<String> names = store.users(terminal).names();
        if (format.isJson()) {
            terminal.out().println(new ObjectMapper().writeValueAsString(Map.of("users", names)));
        } else if (names.isEmpty()) {
            terminal.warn(store.howToAddUser());
        } else {
            names.forEach(terminal.out()::println);
        }
        return 0;
    }
}
