package dev.grazer.web.http;

import dev.grazer.store.sqlite.StorePool;
import dev.grazer.text.GrazerException;
import dev.grazer.text.Warnings;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Answers the requests that have failed, and tells the operator of those that are the server's own fault. */
public record Faults(Warnings warnings) {
    /** For a failure in the router, which may have a status, an exception or both. */
    public void answer(RoutingContext context) {
        int status = context.statusCode();
        if (status >= 400 && status < 500) {
            HttpFault.of(status).send(context.response());
        } else {
            answer(context.failure(), context.response());
        }
    }

    void answer(@Nullable Throwable failure, HttpServerResponse response) {
        if (!response.closed()) {
            explain(failure).send(response);
        }
    }

    /** What a client is told of a failure. */
    public HttpFault explain(@Nullable Throwable failure) {
        if (failure instanceof CompletionException) {
            return explain(failure.getCause());
        }
        if (failure instanceof HttpFault fault) {
            return fault;
        }
        if (failure instanceof StorePool.Unavailable) {
            return new HttpFault(503, String.valueOf(failure.getMessage()));
        }
        LoggerFactory.getLogger(Faults.class).debug("A request failed", failure);
        String problem = describe(failure);
        warnings.warn(problem);
        return new HttpFault(500, problem);
    }

    /** The message of an unforeseen exception is left out, since it may hold a part of the request. */
    private static String describe(@Nullable Throwable failure) {
        if (failure instanceof GrazerException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "the server is out of memory; allow it more, for example with JAVA_OPTS=-Xmx4g";
        }
        String kind = failure == null ? "" : " (" + failure.getClass().getSimpleName() + ")";
        return "unexpected failure of a request" + kind + "; the server's --debug shows where";
    }
}
