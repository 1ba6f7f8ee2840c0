package dev.grazer.cli;

import dev.grazer.store.linkahead.ServerSettings;
import dev.grazer.sync.PendingRuns;
import dev.grazer.text.Messages;
import dev.grazer.web.Listening;
import dev.grazer.web.Tls;
import dev.grazer.web.WebServer;
import dev.grazer.web.login.Users;
import dev.grazer.web.shortcuts.GlobalShortcuts;
import java.util.Objects;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of a command that serves the web page and the embedded store. */
final class ServeOptions {
    private static final int HIGHEST_PORT = 65_535;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Mixin
    UserStoreOption store;

    @Option(names = "--port", paramLabel = "N", description = "The port (default: 8080). With 0, any free one.")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The address to listen on (default: 127.0.0.1, which only this machine reaches).")
    String host = Listening.LOOPBACK;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "Serve HTTPS with this certificate chain, in PEM.")
    @Nullable
    String certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "The certificate's private key, in PEM.")
    @Nullable
    String key;

    @Option(
            names = "--shortcuts",
            paramLabel = "FILE",
            description = "The query shortcuts that everybody sees (default: " + GlobalShortcuts.STANDARD_PATH + ").")
    @Nullable
    String shortcuts;

    @Option(names = "--serve-files", description = "Let every user download and preview the crawled files.")
    boolean servesFiles;

    /** Starts the server, and tells the user what is amiss. */
    WebServer start(CamelContext context, Terminal terminal) {
        Listening listening = listening(terminal);
        provideFirstUser(terminal);
        WebServer server = WebServer.start(context, store.folder(terminal), listening, shortcuts(terminal), terminal);
        server.folder().offer(PendingRuns.of(terminal.environment()));
        if (servesFiles) {
            server.folder().serveFiles();
        }
        return warnIfExposed(server, listening, terminal);
    }

    /** Like {@link #start}, for the pages alone, whose visitors log in to a LinkAhead server. */
    WebServer startInFrontOf(ServerSettings server, CamelContext context, Terminal terminal) {
        if (servesFiles) {
            throw new ParameterException(
                    command.commandLine(),
                    "--serve-files is for the embedded store; a LinkAhead server serves its own files");
        }
        Listening listening = listening(terminal);
        return warnIfExposed(
                WebServer.startInFrontOf(context, server, listening, shortcuts(terminal), terminal),
                listening,
                terminal);
    }

    private static WebServer warnIfExposed(WebServer server, Listening listening, Terminal terminal) {
        if (listening.isExposed()) {
            terminal.warn("other machines can reach the server, and without TLS passwords and records travel in the"
                    + " clear; use --tls-cert and --tls-key, or a proxy that offers TLS");
        }
        return server;
    }

    private GlobalShortcuts shortcuts(Terminal terminal) {
        return new GlobalShortcuts(
                terminal.file(Objects.requireNonNullElse(shortcuts, GlobalShortcuts.STANDARD_PATH)), shortcuts != null);
    }

    private Listening listening(Terminal terminal) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new ParameterException(command.commandLine(), "--port must be from 0 to " + HIGHEST_PORT);
        }
        if (certificate == null && key == null) {
            return new Listening(host, port, null);
        }
        if (certificate == null || key == null) {
            throw new ParameterException(command.commandLine(), "--tls-cert and --tls-key go together");
        }
        return new Listening(host, port, new Tls(terminal.file(certificate), terminal.file(key)));
    }

    private void provideFirstUser(Terminal terminal) {
        Users users = store.users(terminal);
        String name = terminal.environment().getOrDefault("GRAZER_USER", "");
        String password = terminal.environment().getOrDefault("GRAZER_PASSWORD", "");
        if (!name.isEmpty() && !password.isEmpty() && users.putFirst(name, password)) {
            terminal.tell("Added the first user, " + Messages.quote(name) + ", from GRAZER_USER and GRAZER_PASSWORD.");
        } else if (users.names().isEmpty()) {
            terminal.warn(store.howToAddUser() + ", which needs no restart");
        }
    }
}
