package dev.grazer.web.http;

import dev.grazer.text.Limit;
import dev.grazer.web.login.Authenticator;
import dev.grazer.web.login.UserRole;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What every request passes before any route sees it, and before its body is read. It lets in nobody without a session,
 * and no viewer with a request that may change something, except at the paths that were opened to all.
 */
public final class RequestGate implements Handler<RoutingContext> {
    /** The size of a body that is held in memory. */
    public static final Limit REQUEST_BYTES = new Limit("request-bytes", 256L << 20);

    /** The size of a body that holds files, which go to the disk. */
    static final Limit UPLOAD_BYTES = new Limit("upload-bytes", 16L << 30);

    private static final Limit LOGIN_BYTES = new Limit("login-bytes", 16 << 10);
    private static final Set<HttpMethod> READING = Set.of(HttpMethod.GET, HttpMethod.HEAD);
    private static final String USER = RequestGate.class.getName() + ".user";
    static final String ROLE = RequestGate.class.getName() + ".role";

    /** A connection that is closed while the client still sends takes the unread answer with it. */
    private static final Duration LINGER = Duration.ofSeconds(5);

    private final Authenticator entrance;
    private final Set<String> openPaths = ConcurrentHashMap.newKeySet();
    private final BodyHandler userBodies = BodyHandler.create(false).setBodyLimit(REQUEST_BYTES.value());
    private final BodyHandler visitorBodies = BodyHandler.create(false).setBodyLimit(LOGIN_BYTES.value());

    public RequestGate(Authenticator entrance) {
        this.entrance = entrance;
    }

    /** Lets requests for exactly this path in without a session, with a small body at most. */
    public void openToAll(String path) {
        openPaths.add(path);
    }

    /** Who sent a request that has passed; null if it has no session, which only an open path allows. */
    public static @Nullable String userOf(RoutingContext context) {
        return context.get(USER);
    }

    @Override
    public void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        prepareAnswer(context);
        Authenticator.LoggedIn user =
                SessionCookie.of(request).flatMap(entrance::find).orElse(null);
        HttpFault refusal = refusal(context, user);
        if (refusal != null) {
            refusal.send(context.response());
            return;
        }
        if (user != null) {
            context.put(USER, user.name()).put(ROLE, user.role());
        }
        context.next();
    }

    /** Reads a whole body into memory for a route that wants it so. Files in a form are dropped. */
    public void readBody(RoutingContext context) {
        context.request().resume();
        (userOf(context) == null ? visitorBodies : userBodies).handle(context);
    }

    private @Nullable HttpFault refusal(RoutingContext context, Authenticator.@Nullable LoggedIn user) {
        HttpServerRequest request = context.request();
        boolean isAllowed = user != null
                && (READING.contains(request.method()) || user.role().includes(UserRole.EDITOR));
        // A path that cannot be normalised is left for the router to refuse.
        if (!isAllowed && !openPaths.contains(context.normalizedPath())) {
            return user == null ? HttpFault.notLoggedIn() : HttpFault.needs(UserRole.EDITOR, user.role());
        }
        if (!READING.contains(request.method()) && isFromAnotherSite(request)) {
            return new HttpFault(403, "A page of another site cannot send this request.");
        }
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        Limit limit = user == null ? LOGIN_BYTES : sizeLimit(request);
        return length != null && Long.parseLong(length) > limit.value() ? HttpFault.tooLarge(limit, "bytes") : null;
    }

    static Limit sizeLimit(HttpServerRequest request) {
        return isMultipart(request) ? UPLOAD_BYTES : REQUEST_BYTES;
    }

    static boolean hasBody(HttpServerRequest request) {
        return request.headers().contains(HttpHeaders.CONTENT_LENGTH)
                || request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
    }

    static boolean isMultipart(HttpServerRequest request) {
        String type = request.getHeader(HttpHeaders.CONTENT_TYPE);
        String multipart = "multipart/form-data";
        return type != null && type.regionMatches(true, 0, multipart, 0, multipart.length());
    }

    /** A cookie's SameSite does not stop a page on another port of the same host. Only browsers send these headers. */
    private static boolean isFromAnotherSite(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return origin != null && !origin.endsWith("://" + request.getHeader(HttpHeaders.HOST));
    }

    private static void prepareAnswer(RoutingContext context) {
        context.response()
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Content-Security-Policy", "default-src 'none'; sandbox")
                .putHeader("Cache-Control", "no-store");
        HttpServerRequest request = context.request();
        if (isMultipart(request)) {
            // The Python client announces too few bytes if its XML is not ASCII. The rest would pass for a request.
            context.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
        }
        if (hasBody(request)) {
            request.pause();
            context.addEndHandler(answered -> dropUnreadBody(context));
        }
    }

    private static void dropUnreadBody(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (!request.isEnded()) {
            request.handler(null).resume();
        }
        if (context.response().headers().contains(HttpHeaders.CONNECTION, HttpHeaders.CLOSE, true)) {
            context.vertx()
                    .setTimer(LINGER.toMillis(), timer -> request.connection().close());
        }
    }
}
