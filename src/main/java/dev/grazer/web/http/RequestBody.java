package dev.grazer.web.http;

import dev.grazer.text.Limit;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.io.InputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * The body of a paused request, for a worker thread. It takes from the network only as fast as it is read. One that
 * breaks off, stalls or passes its limit throws an {@link HttpFault}.
 */
final class RequestBody extends InputStream {
    private static final int CHUNKS_AHEAD = 16;

    private final HttpServerRequest request;
    private final Limit limit;
    private final long mostBytes;
    private final long patience = Call.STALL_SECONDS.value();
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private Buffer chunk = Buffer.buffer(0);
    private int position;
    private long received;
    private boolean ended;

    private sealed interface Arrival {}

    private record Chunk(Buffer bytes) implements Arrival {}

    private enum End implements Arrival {
        WHOLE,
        BROKEN
    }

    RequestBody(HttpServerRequest request, Context eventLoop) {
        this.request = request;
        this.limit = RequestGate.sizeLimit(request);
        this.mostBytes = limit.value();
        eventLoop.runOnContext(now -> listen());
    }

    @Override
    public int read() {
        return hasMore() ? chunk.getUnsignedByte(position++) : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        if (length == 0) {
            return 0;
        }
        if (!hasMore()) {
            return -1;
        }
        int count = Math.min(length, chunk.length() - position);
        chunk.getBytes(position, position + count, target, offset);
        position += count;
        return count;
    }

    private void listen() {
        if (request.response().closed()) {
            arrivals.add(End.BROKEN);
            return;
        }
        request.handler(bytes -> arrivals.add(new Chunk(bytes)))
                .endHandler(end -> arrivals.add(End.WHOLE))
                .exceptionHandler(failure -> arrivals.add(End.BROKEN))
                .fetch(CHUNKS_AHEAD);
        if (request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
            request.response().writeContinue();
        }
    }

    private boolean hasMore() {
        while (!ended && position == chunk.length()) {
            Arrival arrival = await();
            if (arrival instanceof Chunk next) {
                take(next.bytes());
            } else if (arrival == End.BROKEN) {
                throw new HttpFault(400, "The request broke off.");
            } else {
                ended = true;
            }
        }
        return !ended;
    }

    private void take(Buffer bytes) {
        received += bytes.length();
        if (received > mostBytes) {
            throw HttpFault.tooLarge(limit, "bytes");
        }
        chunk = bytes;
        position = 0;
        request.fetch(1);
    }

    private Arrival await() {
        try {
            Arrival arrival = arrivals.poll(patience, TimeUnit.SECONDS);
            if (arrival == null) {
                request.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
                throw new HttpFault(408, "The rest of the request did not arrive in time.");
            }
            return arrival;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return End.BROKEN;
        }
    }
}
