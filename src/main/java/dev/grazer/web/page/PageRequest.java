package dev.grazer.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.store.LoginException;
import dev.grazer.store.UserStore;
import dev.grazer.text.Limit;
import dev.grazer.web.http.Call;
import dev.grazer.web.http.HttpFault;
import dev.grazer.web.http.ResponseBody;
import dev.grazer.web.http.SessionCookie;
import dev.grazer.web.login.Authenticator;
import dev.grazer.web.login.UserRole;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One request for a page, with its answer. */
final class PageRequest {
    private static final String POLICY = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self';"
            + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final Limit FORM_BYTES = new Limit("form-bytes", 1 << 20);

    private final RoutingContext context;
    private final Templates templates;
    private final ServedFolder folder;
    private final Authenticator.@Nullable LoggedIn user;
    private final String formToken;

    PageRequest(
            RoutingContext context,
            Authenticator entrance,
            FormTokens tokens,
            Templates templates,
            ServedFolder folder) {
        this.context = context;
        this.folder = folder;
        this.templates = templates;
        this.user = sessionToken().flatMap(entrance::find).orElse(null);
        this.formToken = sessionToken().map(tokens::ofSession).orElse("");
    }

    HttpServerRequest request() {
        return context.request();
    }

    Optional<String> sessionToken() {
        return SessionCookie.of(context.request());
    }

    boolean isLoggedIn() {
        return user != null;
    }

    /** The store with the visitor's rights. Without a login, this leads to the login form. */
    UserStore store() {
        return requireLogin().store();
    }

    Authenticator.LoggedIn requireLogin() {
        if (user == null) {
            throw new LoginException("nobody is logged in");
        }
        return user;
    }

    ServedFolder folder() {
        return folder;
    }

    boolean has(UserRole role) {
        return requireLogin().role().includes(role);
    }

    void require(UserRole needed) {
        if (!has(needed)) {
            throw HttpFault.needs(needed, requireLogin().role());
        }
    }

    /** The fields of the query string. */
    FormFields parameters() {
        return FormFields.parse(request().query());
    }

    /** Reads the body, once. It must be one of this server's forms, and come from a logged-in user. */
    FormFields form() {
        requireLogin();
        FormFields form = FormFields.parse(body());
        if (!FormTokens.isIn(form, formToken)) {
            throw new HttpFault(403, "This form is out of date, so nothing was changed. Load the page again.");
        }
        return form;
    }

    void show(View view) {
        show(200, view);
    }

    void show(int status, View view) {
        String html = templates.render(view, Templates.Frame.around(view, user, formToken, folder.exists()));
        context.response().headers().remove(HttpHeaders.CONTENT_DISPOSITION);
        context.response()
                .setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/html; charset=UTF-8")
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("Referrer-Policy", "same-origin")
                .end(html);
    }

    void redirect(String address) {
        context.response()
                .setStatusCode(303)
                .putHeader(HttpHeaders.LOCATION, address)
                .end();
    }

    /** Starts an answer that the browser saves as a file. */
    ResponseBody download(String fileName, String contentType) {
        return Call.of(context).setAttachment(fileName).answer(contentType);
    }

    ResponseBody answer(String contentType) {
        return Call.of(context).answer(contentType);
    }

    private String body() {
        try (InputStream in = Call.of(context).body()) {
            String body = new String(in.readNBytes(FORM_BYTES.intValue()), UTF_8);
            if (in.read() >= 0) {
                throw HttpFault.tooLarge(FORM_BYTES, "bytes");
            }
            return body;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
