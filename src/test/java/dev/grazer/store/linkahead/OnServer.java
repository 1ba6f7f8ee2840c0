package dev.grazer.store.linkahead;

import dev.grazer.Grazer;
import dev.grazer.web.TestServer;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A command line in an empty folder, and an empty server behind a proxy. */
@ExtendWith(QuickBackOff.class)
abstract class OnServer {
    TestServer server;
    FaultyProxy proxy;
    Grazer grazer;

    @TempDir
    Path folder;

    @BeforeEach
    void start(@TempDir Path store) {
        server = TestServer.on(store);
        proxy = new FaultyProxy(server);
        grazer = Grazer.in(folder);
    }

    @AfterEach
    void stop() {
        proxy.close();
        server.close();
    }
}
