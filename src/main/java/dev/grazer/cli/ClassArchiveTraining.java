package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.scan.routes.Engine;
import dev.grazer.text.GrazerException;
import dev.grazer.text.UserFile;
import dev.grazer.web.Listening;
import dev.grazer.web.WebServer;
import dev.grazer.web.login.Users;
import dev.grazer.web.shortcuts.GlobalShortcuts;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;

/**
 * Runs the usual commands on the example, so that the launcher can archive the classes that they load. It sees none of
 * the user's settings, writes only to a scratch folder, and talks only to a server of its own on loopback.
 */
public final class ClassArchiveTraining {
    private static final String USER = "rehearsal";

    private final String password = UUID.randomUUID().toString();
    private final Path example;
    private final Terminal terminal;

    ClassArchiveTraining(Path example, Path scratch, PrintStream messages) {
        this.example = example.toAbsolutePath();
        terminal = new Terminal(
                InputStream.nullInputStream(),
                new PrintStream(OutputStream.nullOutputStream(), false, UTF_8),
                messages,
                scratch,
                Map.of("GRAZER_USER", USER, "GRAZER_PASSWORD", password),
                false);
    }

    /** Takes the example's folder and an empty one. */
    public static void main(String[] arguments) {
        try {
            new ClassArchiveTraining(Path.of(arguments[0]), Path.of(arguments[1]), System.err).run();
        } finally {
            // Threads of the libraries may linger, and the classes so far are worth keeping after a failure too.
            System.exit(0);
        }
    }

    void run() {
        grazer("scan", inExample("cfood.yml"), inExample("data"), "--format", "json");
        grazer("crawl", example.toString());
        grazer("crawl", example.toString());
        grazer("query", "FIND Diffraction WITH run > 1");
        grazer("search", "TIN-01");
        crawlIntoServer();
    }

    private void crawlIntoServer() {
        UserFile store = terminal.file("served");
        new Users(store, 1).put(USER, password);
        try (Engine engine = Engine.start();
                WebServer server = WebServer.start(
                        engine.context(),
                        store,
                        Listening.onLoopback(0),
                        new GlobalShortcuts(terminal.file(GlobalShortcuts.STANDARD_PATH), false),
                        terminal)) {
            grazer("crawl", example.toString(), "--url", server.url(), "--state", "state", "-s", "update");
        }
    }

    private String inExample(String name) {
        return example.resolve(name).toString();
    }

    private void grazer(String... arguments) {
        if (Main.run(terminal, arguments) != 0) {
            throw new GrazerException("the rehearsal of " + arguments[0] + " failed");
        }
    }
}
