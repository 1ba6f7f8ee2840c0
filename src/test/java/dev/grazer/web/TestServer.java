package dev.grazer.web;

import dev.grazer.Grazer;
import dev.grazer.scan.routes.Engine;
import dev.grazer.store.linkahead.ServerSettings;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.web.login.Users;
import dev.grazer.web.page.CrawlStatus;
import dev.grazer.web.page.ServedFolder;
import dev.grazer.web.shortcuts.GlobalShortcuts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;

/** A server inside the test's process, on a free loopback port, with one user whose password is quick to check. */
public final class TestServer implements AutoCloseable {
    public static final String USER = "tester";
    public static final String PASSWORD = "open sesame&ü";

    private final Engine engine = Engine.start();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Users users;
    private final Path shortcutFile;
    private final WebServer server;

    private TestServer(Path storeFolder, Listening listening, @Nullable ServerSettings behind) {
        users = new Users(UserFile.of(storeFolder), 10);
        users.put(USER, PASSWORD);
        shortcutFile = storeFolder.resolve("shortcuts.json");
        GlobalShortcuts shortcuts = new GlobalShortcuts(UserFile.of(shortcutFile), false);
        try {
            server = behind != null
                    ? WebServer.startInFrontOf(engine.context(), behind, listening, shortcuts, warnings::add)
                    : WebServer.start(engine.context(), UserFile.of(storeFolder), listening, shortcuts, warnings::add);
        } catch (RuntimeException e) {
            engine.close();
            throw e;
        }
    }

    /** Serves the store in this folder, which is made if there is none. */
    public static TestServer on(Path storeFolder) {
        return on(storeFolder, Listening.onLoopback(0));
    }

    public static TestServer on(Path storeFolder, Listening listening) {
        return new TestServer(storeFolder, listening, null);
    }

    /** Serves only the pages, for another server. Its operator has a login there, as one who also crawls does. */
    public static TestServer inFrontOf(TestServer behind, Path folder) {
        Map<String, String> environment =
                Map.of("GRAZER_USER", USER, "GRAZER_PASSWORD", PASSWORD, "HOME", folder.toString());
        ServerSettings settings = ServerSettings.at(
                behind.url(), new ServerSettings.Surroundings(environment, folder, null, Warnings.IGNORE));
        return new TestServer(folder, Listening.onLoopback(0), settings);
    }

    /** With a slash at the end. */
    public String url() {
        return server.url();
    }

    /** Gives a command line the login in its environment. */
    public Grazer withLogin(Grazer grazer) {
        return grazer.withVariable("GRAZER_USER", USER).withVariable("GRAZER_PASSWORD", PASSWORD);
    }

    public Users users() {
        return users;
    }

    /** Where the server looks for global shortcuts. */
    public Path shortcutFile() {
        return shortcutFile;
    }

    public ServedFolder folder() {
        return server.folder();
    }

    public void showCrawls(CrawlStatus crawls) {
        server.showCrawls(crawls);
    }

    /** What the server has told its operator. */
    public List<String> warnings() {
        return warnings;
    }

    WebServer server() {
        return server;
    }

    CamelContext context() {
        return engine.context();
    }

    @Override
    public void close() {
        server.close();
        engine.close();
    }
}
