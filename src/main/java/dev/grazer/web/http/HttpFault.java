package dev.grazer.web.http;

import dev.grazer.text.GrazerException;
import dev.grazer.text.Limit;
import dev.grazer.web.login.UserRole;
import dev.grazer.wire.Message;
import dev.grazer.wire.ResponseWriter;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.io.ByteArrayOutputStream;

/** A request that is answered with a status other than 200. The message is for the client. */
public final class HttpFault extends GrazerException {
    private final int status;

    public HttpFault(int status, String message) {
        super(message);
        this.status = status;
    }

    static HttpFault notLoggedIn() {
        return new HttpFault(401, "Please log in.");
    }

    public static HttpFault needs(UserRole needed, UserRole own) {
        return new HttpFault(403, "This needs the role " + needed.word() + ", and yours is " + own.word() + ".");
    }

    /** One that its status says all about. */
    public static HttpFault of(int status) {
        return new HttpFault(status, HttpResponseStatus.valueOf(status).reasonPhrase() + ".");
    }

    public static HttpFault tooLarge(Limit limit, String what) {
        return new HttpFault(413, "The request has " + limit.exceeded(what).problem() + " for the server.");
    }

    public int status() {
        return status;
    }

    /** Answers in LinkAhead's XML. An answer that has already begun is broken off, so that it cannot pass for whole. */
    public void send(HttpServerResponse response) {
        if (response.ended() || response.closed()) {
            return;
        }
        if (response.headWritten()) {
            response.reset();
            return;
        }
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        new ResponseWriter(xml, null)
                .message(Message.error(status, String.valueOf(getMessage())))
                .finish();
        if (status == 413) {
            response.putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
        }
        response.headers().remove(HttpHeaders.CONTENT_LENGTH).remove(HttpHeaders.CONTENT_DISPOSITION);
        response.setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, Call.XML)
                .end(Buffer.buffer(xml.toByteArray()));
    }
}
