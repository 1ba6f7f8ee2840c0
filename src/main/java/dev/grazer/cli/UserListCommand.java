package dev.grazer.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.grazer.web.login.Users;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

    @Option(names = "--roles", description = "Print each user's role too.")
    boolean withRoles;

    UserListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Users users = store.users(terminal);
        List<String> names = users.names();
        Map<String, String> roles = new LinkedHashMap<>();
        names.forEach(name -> users.roleOf(name).ifPresent(role -> roles.put(name, role.word())));
        if (format.isJson()) {
            ObjectNode json = new ObjectMapper().createObjectNode().putPOJO("users", names);
            terminal.out().println(withRoles ? json.putPOJO("roles", roles) : json);
        } else if (names.isEmpty()) {
            terminal.warn(store.howToAddUser());
        } else {
            roles.forEach((name, role) -> terminal.out().println(withRoles ? name + "\t" + role : name));
        }
        return 0;
    }
}
