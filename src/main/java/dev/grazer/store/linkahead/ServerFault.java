package dev.grazer.store.linkahead;

import dev.grazer.store.StoreException;
import org.jspecify.annotations.Nullable;

/** One request failed in a way that its sender may get round. */
final class ServerFault extends StoreException {
    enum Kind {
        /** The server is away or busy, or the session has ended. */
        PASSING,
        /** The server failed. That may pass, or be its way of refusing the request. */
        CRASHED,
        /** No answer came, and the server may be at work on the request still. */
        LOST,
        /** Like {@link #LOST}, and most likely it is. */
        TIMED_OUT,
        /** The address or the body is too long. */
        TOO_LONG,
        /** The server will not do this. */
        REFUSED;

        boolean mayPass() {
            return this != TOO_LONG && this != REFUSED;
        }
    }

    private final Kind kind;

    ServerFault(Kind kind, String message) {
        this(kind, message, null);
    }

    ServerFault(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    static Kind kindOf(int status) {
        return switch (status) {
            case 401, 408, 429, 503 -> Kind.PASSING;
            case 413, 414, 431 -> Kind.TOO_LONG;
            case 502 -> Kind.LOST;
            case 504, 524 -> Kind.TIMED_OUT;
            default -> status >= 500 ? Kind.CRASHED : Kind.REFUSED;
        };
    }

    Kind kind() {
        return kind;
    }

    /** Whether asking in another way may help. */
    boolean isAboutTheRequest() {
        return !kind.mayPass() || kind == Kind.CRASHED;
    }

    boolean mayStillBeAtWork() {
        return kind == Kind.LOST || kind == Kind.TIMED_OUT;
    }
}
