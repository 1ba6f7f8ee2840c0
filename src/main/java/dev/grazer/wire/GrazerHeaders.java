package dev.grazer.wire;

/** How Grazer's client and Grazer's server know each other. */
public final class GrazerHeaders {
    /** The client's {@code User-Agent}. */
    public static final String USER_AGENT = "Grazer";

    /** The server's answers have this header. It says that the store lacks the limits of LinkAhead's database. */
    public static final String EMBEDDED_STORE = "Grazer-Embedded-Store";

    private GrazerHeaders() {}
}
