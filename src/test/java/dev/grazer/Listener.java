package dev.grazer;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicBoolean;

/** A web server on the loopback interface that only notes whether anything was fetched from it. */
public final class Listener implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress("localhost", 0), 0);
    private final AtomicBoolean called = new AtomicBoolean();

    public Listener() throws IOException {
        server.createContext("/", exchange -> {
            called.set(true);
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
    }

    public String url() {
        return "http://localhost:" + server.getAddress().getPort() + "/remote.xml";
    }

    public boolean wasCalled() {
        return called.get();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
