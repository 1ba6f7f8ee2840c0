package dev.grazer.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.grazer.store.StopSignal;
import dev.grazer.text.Limit;
import dev.grazer.web.login.UserRole;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.WebServerRequest;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.component.platform.http.vertx.HttpMessage;

/** One request in a {@code platform-http} route, with its answer. It is for the thread that runs the route. */
public final class Call {
    public static final String XML = "text/xml; charset=UTF-8";

    /** How long a client may pause in the middle of a request or an answer. */
    static final Limit STALL_SECONDS = new Limit("stall-seconds", 60);

    private final RoutingContext context;
    private final HttpServerRequest request;

    private Call(RoutingContext context) {
        this.context = context;
        this.request = context.request();
    }

    /** The request that started a route. */
    public static Call of(Exchange exchange) {
        HttpServerRequest request =
                requireNonNull(exchange.getMessage(HttpMessage.class)).getRequest();
        return new Call(((WebServerRequest) request).routingContext());
    }

    /** A request that a handler of the router answers itself. */
    public static Call of(RoutingContext context) {
        return new Call(context);
    }

    /** The step of a route that answers through {@link #answer}. What the handler throws becomes the answer. */
    public static Processor handledBy(Consumer<Call> handler, Faults faults) {
        return exchange -> {
            Call call = of(exchange);
            try {
                StopSignal.during(call::isAbandoned, () -> handler.accept(call));
            } catch (RuntimeException | VirtualMachineError failure) {
                faults.answer(failure, call.context.response());
            }
        };
    }

    /** Who is logged in. At a path that is open to all, a visitor without a session is a fault. */
    public String user() {
        String user = RequestGate.userOf(context);
        if (user == null) {
            throw HttpFault.notLoggedIn();
        }
        return user;
    }

    /** Whether who is logged in may do what this role may. */
    public boolean hasRole(UserRole needed) {
        UserRole own = context.get(RequestGate.ROLE);
        return own != null && own.includes(needed);
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(request.getHeader(name));
    }

    /** A value of the query string. A name without a value has the empty text. */
    public Optional<String> parameter(String name) {
        return Optional.ofNullable(request.params(true).get(name));
    }

    /** The decoded path below a first segment such as {@code /Entity}, with all its dots and slashes as they came. */
    public String pathBelow(String top) {
        String path = request.path() + (request.path().equals(top) ? "/" : "");
        if (!path.startsWith(top + "/")) {
            throw HttpFault.of(404);
        }
        try {
            return URLDecoder.decode(path.substring(top.length() + 1).replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw new HttpFault(400, "The address has a % that two hexadecimal digits do not follow.");
        }
    }

    /** The body, once, in a route with {@code useBodyHandler=false}. */
    public InputStream body() {
        return RequestGate.hasBody(request)
                ? new RequestBody(request, requireNonNull(Vertx.currentContext()))
                : InputStream.nullInputStream();
    }

    /** The parts of the body, in place of {@link #body}, if it is {@code multipart/form-data}. */
    public Optional<Multipart> parts() {
        return RequestGate.isMultipart(request)
                ? Optional.of(new Multipart(request.getHeader(HttpHeaders.CONTENT_TYPE), body()))
                : Optional.empty();
    }

    /** Whether the client has gone away. */
    public boolean isAbandoned() {
        return context.response().closed();
    }

    public Call setHeader(String name, String value) {
        context.response().putHeader(name, value);
        return this;
    }

    /** Makes a browser save the answer under this name, whatever characters it has. */
    public Call setAttachment(String fileName) {
        String encoded = URLEncoder.encode(fileName, UTF_8).replace("+", "%20").replace("*", "%2A");
        return setHeader(
                "Content-Disposition",
                "attachment; "
                        + (encoded.equals(fileName) ? "filename=\"" + fileName + "\"" : "filename*=UTF-8''" + encoded));
    }

    /** Starts the answer, with the status 200. */
    public ResponseBody answer(String contentType) {
        return new ResponseBody(context.response().putHeader(HttpHeaders.CONTENT_TYPE, contentType));
    }
}
