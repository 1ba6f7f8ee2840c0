package dev.grazer.web.http;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.Optional;

/** The cookie that carries the token of a session. */
public final class SessionCookie {
    private static final String NAME = "SessionToken";

    private SessionCookie() {}

    public static Optional<String> of(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie(NAME)).map(Cookie::getValue);
    }

    public static void set(HttpServerRequest request, String token) {
        send(request, token);
    }

    public static void clear(HttpServerRequest request) {
        send(request, "; Max-Age=0");
    }

    private static void send(HttpServerRequest request, String start) {
        String cookie = NAME + "=" + start + "; Path=/; HttpOnly; SameSite=Lax" + (request.isSSL() ? "; Secure" : "");
        request.response().putHeader(HttpHeaders.SET_COOKIE, cookie);
    }
}
