package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.GrazerException;
import dev.grazer.text.Messages;
import dev.grazer.web.login.UserRole;
import dev.grazer.web.login.Users;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "add",
        description = {
            "Adds a user, or gives one a new password and ends their sessions.",
            "The password is GRAZER_PASSWORD if that is set. Else it is asked for, or read from standard input."
        },
        footer = {
            "",
            "Examples:",
            "  grazer user add ada",
            "  grazer user add guest --role viewer",
            "  grazer user add crawler --role editor < password.txt"
        })
final class UserAddCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", description = "The name to log in with.")
    String name;

    @Option(
            names = "--role",
            paramLabel = "viewer|editor|admin",
            description = "What the user may do (default: admin for a new user; another keeps their role).")
    @Nullable
    UserRole role;

    @Mixin
    UserStoreOption store;

    UserAddCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Users.checkName(name);
        Users users = store.users(terminal);
        boolean exists = users.has(name);
        String variable = terminal.environment().getOrDefault("GRAZER_PASSWORD", "");
        users.put(name, variable.isEmpty() ? askForPassword() : variable, role);
        terminal.tell((exists ? "Changed the password of " : "Added the user ")
                + Messages.quote(name)
                + (role == null ? "" : ", with the role " + role.word())
                + (variable.isEmpty() ? "." : "; the password is that of GRAZER_PASSWORD."));
        return 0;
    }

    private String askForPassword() throws IOException {
        if (terminal.in() != System.in) {
            return readLine();
        }
        Optional<Console> console = Optional.ofNullable(System.console());
        if (console.isPresent()) {
            return askTwice(console.get());
        }
        if (isTyped()) {
            throw new GrazerException("a typed password cannot be hidden while the output is redirected");
        }
        return readLine();
    }

    /** Java has a console only if standard output is a terminal too. */
    private static boolean isTyped() {
        try {
            return Path.of("/dev/stdin").toRealPath().toString().matches("/dev/(pts/|tty).*");
        } catch (IOException pipeOrUnknown) {
            return false;
        }
    }

    private static String askTwice(Console console) {
        String password = ask(console, "Password: ");
        if (!password.equals(ask(console, "The same again: "))) {
            throw new GrazerException("the two passwords differ");
        }
        return password;
    }

    private static String ask(Console console, String prompt) {
        char[] typed = console.readPassword("%s", prompt);
        if (typed == null) {
            throw noPassword();
        }
        return new String(typed);
    }

    private String readLine() throws IOException {
        String line = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8)).readLine();
        if (line == null) {
            throw noPassword();
        }
        return line.startsWith("\uFEFF") ? line.substring(1) : line;
    }

    private static GrazerException noPassword() {
        return new GrazerException("no password was given; type it, pipe it in, or set GRAZER_PASSWORD");
    }
}
