package dev.grazer.web.http;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * The body of an answer, for a worker thread. A small one leaves in one packet with its head. A large one is sent only
 * as fast as the client takes it, and throws an {@link HttpFault} if the client stalls or goes away.
 */
public final class ResponseBody extends OutputStream {
    private static final int CHUNK_BYTES = 128 << 10;

    private final HttpServerResponse response;
    private Buffer pending = Buffer.buffer(4 << 10);
    private Future<Void> lastChunk = Future.succeededFuture();

    ResponseBody(HttpServerResponse response) {
        this.response = response;
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        pending.appendBytes(bytes, offset, length);
        if (pending.length() >= CHUNK_BYTES) {
            if (!response.headWritten() && !response.headers().contains(HttpHeaders.CONTENT_LENGTH)) {
                response.setChunked(true);
            }
            awaitLastChunk();
            lastChunk = response.write(pending);
            pending = Buffer.buffer(CHUNK_BYTES + length);
        }
    }

    /** Ends the answer. This is not {@code close}, which would also end one that has failed halfway. */
    public void finish() {
        response.end(pending);
    }

    private void awaitLastChunk() {
        try {
            lastChunk.toCompletionStage().toCompletableFuture().get(Call.STALL_SECONDS.value(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new HttpFault(503, "The server is stopping.");
        } catch (ExecutionException | TimeoutException e) {
            throw new HttpFault(408, "The answer was not taken in time.");
        }
    }
}
