package dev.grazer.cli;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.store.Store;
import dev.grazer.store.StoreTraits;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.store.linkahead.LinkAheadStore;
import dev.grazer.store.linkahead.ServerSettings;
import dev.grazer.store.linkahead.ServerSettings.Prompt;
import dev.grazer.store.linkahead.ServerSettings.Surroundings;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.text.IniFile;
import dev.grazer.text.UserFile;
import java.io.Console;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Which store a command works on: the one that it names, else the server of pylinkahead.ini, else {@code .grazer}. */
final class StoreOptions {
    static final String STANDARD_FOLDER = ".grazer";

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--store", paramLabel = "DIR", description = "The folder of the embedded store (default: .grazer).")
    @Nullable
    String folder;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "A LinkAhead server in place of the embedded store (default: the url in pylinkahead.ini).")
    @Nullable
    String url;

    @Option(
            names = "--state",
            paramLabel = "DIR",
            description = "With a server: the folder for the journal and the lock of the writes (default: .grazer).")
    @Nullable
    String state;

    private boolean isChosen;
    private @Nullable ServerSettings server;

    /** Takes the store that a pending run was planned for, in all that the command line does not say. */
    void aimAt(StateFolder planned) {
        if (planned.target().isEmpty()) {
            folder = isGiven() ? folder : planned.folder().shown();
        } else if (folder == null) {
            url = requireNonNullElse(url, planned.target());
            state = requireNonNullElse(state, planned.folder().shown());
        }
    }

    /** Whether the command line names a store. */
    boolean isGiven() {
        return folder != null || url != null;
    }

    StoreTraits traits(Terminal terminal) {
        return state(terminal).traits();
    }

    /** A store that must exist. */
    Store openToRead(Terminal terminal) {
        return server(terminal)
                .map(settings -> LinkAheadStore.openToRead(settings, stateFolder(terminal), terminal))
                .orElseGet(() -> SqliteStore.openToRead(folder(terminal), terminal));
    }

    /** A store that is made if it does not exist. */
    Store openToWrite(Terminal terminal) {
        return server(terminal)
                .map(settings -> LinkAheadStore.openToWrite(settings, stateFolder(terminal), terminal))
                .orElseGet(() -> SqliteStore.openToWrite(folder(terminal), terminal));
    }

    /** The same in a service, whose context serves the client too. */
    Store openToWrite(Terminal terminal, CamelContext context) {
        server = server(terminal).map(settings -> settings.in(context)).orElse(null);
        return openToWrite(terminal);
    }

    /** For a run that commits nothing: a store that does not exist is empty, and is not made. A server cannot undo a
     * write, and so takes none.
     */
    Store openToRehearse(Terminal terminal) {
        return traits(terminal).undoesWrites()
                ? SqliteStore.openToRehearse(folder(terminal), terminal)
                : openToRead(terminal);
    }

    /** Like {@link #openToWrite}, for a command that has nothing to do in a new store. */
    Store openToChange(Terminal terminal) {
        openToRead(terminal).close();
        return openToWrite(terminal);
    }

    /** Where this store's ledger lies. */
    StateFolder state(Terminal terminal) {
        return server(terminal)
                .map(settings ->
                        new StateFolder(stateFolder(terminal), settings.url().toString()))
                .orElseGet(() -> new StateFolder(folder(terminal), ""));
    }

    /** For a command that needs both: returns the embedded store's folder, and leaves the other options to name a server. */
    UserFile takeFolder(Terminal terminal) {
        UserFile embedded = folder(terminal);
        folder = null;
        return embedded;
    }

    Optional<ServerSettings> server(Terminal terminal) {
        if (!isChosen) {
            server = choose(terminal);
            isChosen = true;
        }
        return Optional.ofNullable(server);
    }

    private @Nullable ServerSettings choose(Terminal terminal) {
        if (folder != null && (url != null || state != null)) {
            throw new ParameterException(
                    command.commandLine(),
                    "--store names the embedded store, and " + (url != null ? "--url" : "--state")
                            + " is for a server");
        }
        if (folder != null) {
            return null;
        }
        Surroundings surroundings =
                new Surroundings(terminal.environment(), terminal.workingDirectory(), prompt(terminal), terminal);
        if (url != null) {
            return ServerSettings.at(url, surroundings);
        }
        ServerSettings configured = ServerSettings.configured(surroundings).orElse(null);
        if (configured != null) {
            terminal.tell("Using the server " + configured.url() + ", as "
                    + Objects.requireNonNull(configured.namedBy()).shown() + " says; --store uses an embedded store.");
        } else if (state != null) {
            throw new ParameterException(command.commandLine(), "--state is for a server, so it needs --url");
        }
        return configured;
    }

    private UserFile folder(Terminal terminal) {
        return terminal.file(Objects.requireNonNullElse(folder, STANDARD_FOLDER));
    }

    /** A crawl into a server is often started in a data folder that cannot be written to. */
    private UserFile stateFolder(Terminal terminal) {
        UserFile named = terminal.file(Objects.requireNonNullElse(state, STANDARD_FOLDER));
        Map<String, String> environment = terminal.environment();
        Path personal = IniFile.expandHome(environment.getOrDefault("XDG_STATE_HOME", "~/.local/state"), environment);
        boolean isUsable = Files.exists(named.path()) || Files.isWritable(terminal.workingDirectory());
        return state != null || isUsable || !personal.isAbsolute() ? named : UserFile.of(personal.resolve("grazer"));
    }

    private static @Nullable Prompt prompt(Terminal terminal) {
        return Optional.ofNullable(terminal.interactive() ? System.console() : null)
                .map(ConsolePrompt::new)
                .orElse(null);
    }

    private record ConsolePrompt(Console console) implements Prompt {
        @Override
        public @Nullable String ask(String question) {
            return console.readLine("%s", question);
        }

        @Override
        public @Nullable String askSecret(String question) {
            char[] typed = console.readPassword("%s", question);
            return typed == null ? null : new String(typed);
        }
    }
}
