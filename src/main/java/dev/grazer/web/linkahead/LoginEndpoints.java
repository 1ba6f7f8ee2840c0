package dev.grazer.web.linkahead;

import dev.grazer.web.http.Call;
import dev.grazer.web.http.HttpFault;
import dev.grazer.web.http.RequestGate;
import dev.grazer.web.http.SessionCookie;
import dev.grazer.web.login.Authenticator;
import dev.grazer.web.login.Logins;
import dev.grazer.wire.ResponseWriter;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.util.NetUtil;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.io.ByteArrayOutputStream;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The endpoints to log in and out. They are no Camel routes, where each waiting login would hold a thread. */
public record LoginEndpoints(Authenticator entrance) {
    public void addTo(Router router, RequestGate gate) {
        gate.openToAll("/login");
        gate.openToAll("/logout");
        router.post("/login").handler(gate::readBody).handler(this::login);
        router.route("/logout").method(HttpMethod.GET).method(HttpMethod.DELETE).handler(this::logout);
    }

    private void login(RoutingContext context) {
        Map<String, List<String>> form = form(context);
        if (!form.containsKey("username") || !form.containsKey("password")) {
            new HttpFault(401, "A login is a form with the fields username and password.").send(context.response());
            return;
        }
        InetAddress from = NetUtil.createInetAddressFromIpAddressString(
                context.request().remoteAddress().hostAddress());
        Future.fromCompletionStage(
                        entrance.logIn(
                                from,
                                form.get("username").get(0),
                                form.get("password").get(0)),
                        context.vertx().getOrCreateContext())
                .onSuccess(outcome -> answer(context, outcome))
                .onFailure(context::fail);
    }

    private void logout(RoutingContext context) {
        SessionCookie.of(context.request()).ifPresent(entrance::logOut);
        SessionCookie.clear(context.request());
        confirm(context, null);
    }

    /** Read here and not by Vert.x, since a client may send no Content-Type. */
    private static Map<String, List<String>> form(RoutingContext context) {
        try {
            return new QueryStringDecoder(
                            Objects.requireNonNullElse(context.body().asString(), ""), false)
                    .parameters();
        } catch (IllegalArgumentException badEscape) {
            return Map.of();
        }
    }

    private static void answer(RoutingContext context, Logins.Outcome outcome) {
        if (outcome instanceof Logins.Accepted accepted) {
            SessionCookie.set(context.request(), accepted.token());
            confirm(context, accepted.user());
        } else if (outcome == Logins.Refused.TOO_MANY) {
            new HttpFault(429, "Too many logins with this name are waiting; try again later.")
                    .send(context.response().putHeader(HttpHeaders.RETRY_AFTER, "10"));
        } else {
            new HttpFault(401, "The user name or the password is wrong.").send(context.response());
        }
    }

    private static void confirm(RoutingContext context, @Nullable String user) {
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        new ResponseWriter(xml, user).finish();
        context.response().putHeader(HttpHeaders.CONTENT_TYPE, Call.XML).end(Buffer.buffer(xml.toByteArray()));
    }
}
