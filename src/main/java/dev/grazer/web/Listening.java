package dev.grazer.web;

import dev.grazer.text.GrazerException;
import dev.grazer.text.Messages;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a server listens.
 *
 * @param host a name or an address of this machine
 * @param port 0 for any free one
 * @param tls null for plain HTTP
 */
public record Listening(String host, int port, @Nullable Tls tls) {
    public static final String LOOPBACK = "127.0.0.1";

    /** Plain HTTP that only this machine can reach. */
    public static Listening onLoopback(int port) {
        return new Listening(LOOPBACK, port, null);
    }

    /** Whether passwords and records would cross a network unencrypted. */
    public boolean isExposed() {
        return tls == null && !address().isLoopbackAddress();
    }

    InetAddress address() {
        try {
            return InetAddress.getAllByName(host)[0];
        } catch (UnknownHostException e) {
            throw new GrazerException("cannot listen on " + Messages.quote(host) + ": no such host is known", e);
        }
    }

    String url(int actualPort) {
        boolean needsBrackets = host.contains(":") && !host.startsWith("[");
        return (tls == null ? "http://" : "https://") + (needsBrackets ? "[" + host + "]" : host) + ":" + actualPort
                + "/";
    }
}
