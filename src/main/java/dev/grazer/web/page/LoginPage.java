package dev.grazer.web.page;

import static java.util.Objects.requireNonNull;

import dev.grazer.web.http.SessionCookie;
import dev.grazer.web.login.Authenticator;
import dev.grazer.web.login.Logins;
import io.netty.util.NetUtil;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.net.InetAddress;

/** Logging in and out. */
record LoginPage(Authenticator entrance, FormTokens tokens) {
    private record Form(String name, String next, String loginToken, String problem) implements View {
        @Override
        public String template() {
            return "login";
        }

        @Override
        public String title() {
            return "Log in";
        }
    }

    void show(PageRequest visit) {
        if (visit.isLoggedIn()) {
            visit.redirect(PageAddresses.withinSite(visit.parameters().text("next")));
        } else {
            showForm(visit, 200, visit.parameters(), "");
        }
    }

    /** Returns at once, and answers when the password has been checked. */
    Future<Void> logIn(PageRequest visit, FormFields form) {
        if (!FormTokens.isIn(form, tokens.ofVisitor(visit.request()))) {
            showForm(visit, 403, form, "The form was out of date, or cookies are blocked. Please try again.");
            return Future.succeededFuture();
        }
        InetAddress from = NetUtil.createInetAddressFromIpAddressString(
                visit.request().remoteAddress().hostAddress());
        return Future.fromCompletionStage(
                        entrance.logIn(from, form.text("username"), form.text("password")),
                        requireNonNull(Vertx.currentContext()))
                .onSuccess(outcome -> answer(visit, form, outcome))
                .mapEmpty();
    }

    void logOut(PageRequest visit) {
        visit.form();
        visit.sessionToken().ifPresent(entrance::logOut);
        SessionCookie.clear(visit.request());
        visit.redirect(PageAddresses.SIGN_IN);
    }

    private void answer(PageRequest visit, FormFields form, Logins.Outcome outcome) {
        if (outcome instanceof Logins.Accepted accepted) {
            visit.sessionToken().ifPresent(entrance::logOut);
            SessionCookie.set(visit.request(), accepted.token());
            visit.redirect(PageAddresses.withinSite(form.text("next")));
        } else if (outcome == Logins.Refused.TOO_MANY) {
            showForm(visit, 429, form, "Too many logins are waiting. Please try again later.");
        } else {
            showForm(visit, 403, form, "The user name or the password is wrong.");
        }
    }

    private void showForm(PageRequest visit, int status, FormFields input, String problem) {
        String next = PageAddresses.withinSite(input.text("next"));
        visit.show(status, new Form(input.text("username"), next, tokens.ofVisitor(visit.request()), problem));
    }
}
