package dev.grazer.store.linkahead;

import dev.grazer.store.StoreException;
import java.util.Map;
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
        /** The server finds fault with what the request holds. */
        INVALID,
        /** The server will not do this. */
        REFUSED;

        boolean mayPass() {
            return this != TOO_LONG && this != INVALID && this != REFUSED;
        }
    }

    private final Kind kind;
    private transient Map<Long, String> culprits = Map.of();

    ServerFault(Kind kind, String message) {
        this(kind, message, null);
    }

    ServerFault(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    /** A write that the answer refuses. If it says for which entities, their reasons are given by id. */
    static ServerFault invalid(String message, Map<Long, String> culprits) {
        ServerFault fault = new ServerFault(Kind.INVALID, message);
        fault.culprits = culprits;
        return fault;
    }

    Map<Long, String> culprits() {
        return culprits;
    }

    static Kind kindOf(int status) {
        return switch (status) {
            case 400, 409, 422 -> Kind.INVALID;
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
        return !kind.mayPass() || kind == Kind.CRASHED || kind == Kind.TIMED_OUT;
    }

    boolean mayStillBeAtWork() {
        return kind == Kind.LOST || kind == Kind.TIMED_OUT;
    }
}
