package dev.grazer.service;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;

/** Asks a service for its health, as a kubelet does. */
public final class Probes {
    private Probes() {}

    /** The status of {@code /health/PROBE}, or 0 if nothing answers. */
    public static int status(URI service, String probe) {
        try {
            return ((HttpURLConnection)
                            service.resolve("/health/" + probe).toURL().openConnection())
                    .getResponseCode();
        } catch (IOException noAnswer) {
            return 0;
        }
    }
}
