package dev.grazer.cli;

import dev.grazer.scan.routes.Engine;
import dev.grazer.store.linkahead.ServerSettings;
import dev.grazer.web.WebServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
        name = "serve",
        description = "Serves a web page for finding records, and the embedded store as a LinkAhead server does.",
        footer = {
            "",
            "Examples:",
            "  grazer serve",
            "  grazer serve --url https://linkahead.example.org",
            "  grazer serve --host 0.0.0.0 --port 8443 --tls-cert cert.pem --tls-key key.pem"
        })
final class ServeCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    ServeOptions options;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "Serve only the web page, for this LinkAhead server. Visitors log in as its users.")
    @Nullable
    String url;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        ServerSettings behind = serverBehind();
        try (ServeSignal signal = new ServeSignal();
                Engine engine = Engine.start();
                WebServer server = behind == null
                        ? options.start(engine.context(), terminal)
                        : options.startInFrontOf(behind, engine.context(), terminal)) {
            terminal.tell("Serving " + (behind == null ? options.store.folder : behind.url()) + " at " + server.url());
            signal.await();
            terminal.tell("Stopping.");
        }
    }

    /** The url of pylinkahead.ini alone does not count, since it may well be that of this very server. */
    private @Nullable ServerSettings serverBehind() {
        if (url == null) {
            return null;
        }
        CommandLine commandLine = options.command.commandLine();
        if (commandLine.getParseResult().hasMatchedOption("--store")) {
            throw new ParameterException(commandLine, "--store names the embedded store, and --url is for a server");
        }
        return ServerSettings.at(
                url,
                new ServerSettings.Surroundings(terminal.environment(), terminal.workingDirectory(), null, terminal));
    }
}
