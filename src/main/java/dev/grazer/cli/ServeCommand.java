package dev.grazer.cli;

import dev.grazer.scan.Engine;
import dev.grazer.web.WebServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "serve",
        description = "Serves a web page for finding records, and the embedded store as a LinkAhead server does.",
        footer = {
            "",
            "Examples:",
            "  grazer serve",
            "  grazer serve --host 0.0.0.0 --port 8443 --tls-cert cert.pem --tls-key key.pem"
        })
final class ServeCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    ServeOptions options;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        try (ServeSignal signal = new ServeSignal();
                Engine engine = Engine.start();
                WebServer server = options.start(engine.context(), terminal)) {
            terminal.tell("Serving " + options.store.folder + " at " + server.url());
            signal.await();
            terminal.tell("Stopping.");
        }
    }
}
