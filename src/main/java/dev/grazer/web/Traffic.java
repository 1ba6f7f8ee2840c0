package dev.grazer.web;

import dev.grazer.text.Limit;
import dev.grazer.web.http.HttpFault;
import io.vertx.core.http.HttpConnection;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Counts the open connections and the unanswered requests of a server. */
final class Traffic {
    private static final Limit CONNECTIONS = new Limit("connections-per-address", 1_000);

    private final int mostConnections = CONNECTIONS.intValue();
    private final Map<String, Integer> connections = new ConcurrentHashMap<>();
    private int unanswered;
    private boolean stopping;

    void admit(HttpConnection connection) {
        String address = connection.remoteAddress().hostAddress();
        connection.closeHandler(
                closed -> connections.computeIfPresent(address, (same, count) -> count == 1 ? null : count - 1));
        if (connections.merge(address, 1, Integer::sum) > mostConnections) {
            connection.close();
        }
    }

    void admit(RoutingContext request) {
        if (begin()) {
            request.addEndHandler(answeredOrClosed -> end());
            request.next();
        } else {
            new HttpFault(503, "The server is stopping.").send(request.response());
        }
    }

    /** Turns new requests away, and waits for so long at most until the others are answered. */
    synchronized void stop(Duration patience) {
        stopping = true;
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            while (unanswered > 0 && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean begin() {
        if (!stopping) {
            unanswered++;
        }
        return !stopping;
    }

    private synchronized void end() {
        unanswered--;
        notifyAll();
    }
}
