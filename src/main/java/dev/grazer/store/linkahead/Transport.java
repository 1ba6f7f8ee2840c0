package dev.grazer.store.linkahead;

import dev.grazer.text.Limit;
import dev.grazer.wire.GrazerHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.Producer;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.StartupSummaryLevel;
import org.apache.camel.component.http.HttpComponent;
import org.apache.camel.component.http.HttpEndpoint;
import org.apache.camel.component.http.HttpMethods;
import org.apache.camel.impl.engine.SimpleCamelContext;
import org.apache.camel.util.IOHelper;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.jspecify.annotations.Nullable;

/** Sends single requests to one server, through a Camel HTTP endpoint. */
final class Transport implements AutoCloseable {
    private static final Limit ANSWER_BYTES = new Limit("server-answer-bytes", 512L << 20);

    /** A server that finds a body too large may hang up while it is sent, and its 413 would be lost. */
    private static final long ANNOUNCED_ABOVE_BYTES = 4L << 20;

    static {
        // Under --debug these would log every header and body, and so the password and the session token.
        System.setProperty("org.slf4j.simpleLogger.log.org.apache.hc", "off");
        System.setProperty("org.slf4j.simpleLogger.log.org.apache.camel.component.http", "off");
    }

    private final URI url;
    private final CloseableHttpClient client;
    private final CamelContext camel;
    private final boolean ownsContext;
    private final Producer producer;

    /** What is sent. It is no record, so that it never shows its secrets as text. */
    static final class Call {
        private final String method;
        private final Address address;
        private final @Nullable HttpEntity body;

        Call(String method, Address address, byte @Nullable [] body, @Nullable String contentType) {
            this(
                    method,
                    address,
                    body == null
                            ? null
                            : new ByteArrayEntity(body, contentType == null ? null : ContentType.create(contentType)));
        }

        Call(String method, Address address, @Nullable HttpEntity body) {
            this.method = method;
            this.address = address;
            this.body = body;
        }

        static Call get(Address address) {
            return new Call("GET", address, null);
        }
    }

    /** What came back. */
    static final class Answer {
        final int status;
        final List<String> cookies;
        final String location;
        final boolean isOfEmbeddedStore;
        final byte[] body;

        private Answer(Message message, byte[] body) {
            this.status = Objects.requireNonNull(message.getHeader(Exchange.HTTP_RESPONSE_CODE, Integer.class));
            Object set = message.getHeader("Set-Cookie", List.of());
            this.cookies = set instanceof List<?> several
                    ? several.stream().map(String::valueOf).toList()
                    : List.of(set.toString());
            this.location = message.getHeader("Location", "").toString();
            this.isOfEmbeddedStore = message.getHeader(GrazerHeaders.EMBEDDED_STORE) != null;
            this.body = body;
        }
    }

    Transport(ServerSettings settings) {
        url = settings.url();
        client = HttpClients.of(settings);
        CamelContext shared = settings.camel();
        ownsContext = shared == null;
        camel = shared != null ? shared : bareContext();
        try {
            producer = endpoint().createProducer();
        } catch (Exception e) {
            throw RuntimeCamelException.wrapRuntimeCamelException(e);
        }
        producer.start();
    }

    /** For a command or a program that runs no routes. */
    private static CamelContext bareContext() {
        CamelContext bare = new SimpleCamelContext(false);
        bare.disableJMX();
        bare.setStreamCaching(false);
        bare.setAutowiredEnabled(false);
        bare.setStartupSummaryLevel(StartupSummaryLevel.Off);
        bare.start();
        return bare;
    }

    private HttpEndpoint endpoint() {
        HttpComponent component = new HttpComponent();
        component.setCamelContext(camel);
        HttpEndpoint endpoint = new HttpEndpoint(url.toString(), component, url);
        endpoint.setHttpClient(client);
        endpoint.setThrowExceptionOnFailure(false);
        endpoint.setDisableStreamCache(true);
        endpoint.setCopyHeaders(false);
        return endpoint;
    }

    Answer send(Call call, @Nullable String token) throws IOException {
        Exchange exchange = producer.getEndpoint().createExchange();
        fill(exchange.getIn(), call, token);
        try {
            producer.process(exchange);
        } catch (Exception e) {
            throw withoutWrapping(e);
        }
        InputStream stream = exchange.getMessage().getBody(InputStream.class);
        try {
            int most = Math.min(ANSWER_BYTES.intValue(), Integer.MAX_VALUE - 16);
            byte[] body = stream == null ? new byte[0] : stream.readNBytes(most + 1);
            if (body.length > most) {
                // Closing the stream would read the rest.
                client.close(CloseMode.IMMEDIATE);
                throw ANSWER_BYTES.exceeded("bytes in an answer of " + url);
            }
            return new Answer(exchange.getMessage(), body);
        } finally {
            IOHelper.close(stream);
        }
    }

    private void fill(Message request, Call call, @Nullable String token) {
        request.setHeader(Exchange.HTTP_METHOD, HttpMethods.valueOf(call.method));
        request.setHeader(Exchange.HTTP_URI, url + call.address.path());
        if (!call.address.query().isEmpty()) {
            request.setHeader(Exchange.HTTP_RAW_QUERY, call.address.query());
        }
        request.setHeader("Accept", "text/xml");
        if (token != null) {
            request.setHeader("Cookie", "SessionToken=" + token + ";");
        }
        if (call.body != null && call.body.getContentLength() > ANNOUNCED_ABOVE_BYTES) {
            request.setHeader("Expect", "100-continue");
        }
        request.setBody(call.body);
    }

    private static IOException withoutWrapping(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof IOException io) {
                return io;
            }
        }
        throw RuntimeCamelException.wrapRuntimeCamelException(failure);
    }

    @Override
    public void close() {
        producer.stop();
        client.close(CloseMode.GRACEFUL);
        if (ownsContext) {
            camel.stop();
        }
    }
}
