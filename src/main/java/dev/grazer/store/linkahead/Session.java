package dev.grazer.store.linkahead;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.store.LoginException;
import dev.grazer.store.StoreException;
import dev.grazer.store.linkahead.ServerFault.Kind;
import dev.grazer.store.linkahead.Transport.Answer;
import dev.grazer.store.linkahead.Transport.Call;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.wire.Message;
import dev.grazer.wire.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.URLDecoder;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.jspecify.annotations.Nullable;

/** Logs in when it must, and turns each answer into a response or a fault. */
final class Session implements AutoCloseable {
    private static final Pattern COOKIE = Pattern.compile("SessionToken=([^;]+)");
    private static final int OK = 200;
    private static final int UNAUTHORIZED = 401;

    private final ServerSettings settings;
    private final Credentials credentials;
    private final Transport transport;
    private @Nullable String token;
    private boolean wasReached;
    private boolean servesEmbeddedStore;

    Session(ServerSettings settings) {
        this(
                settings,
                settings.credentials(),
                settings.credentials().token().map(Address::encode).orElse(null));
    }

    /** Takes the {@link #token} of an earlier session, if it is to go on. */
    Session(ServerSettings settings, Credentials credentials, @Nullable String token) {
        this.settings = settings;
        this.credentials = credentials;
        this.token = token;
        this.transport = new Transport(settings);
    }

    @Nullable
    String token() {
        return token;
    }

    /** Whether an answer has said that the server is {@code grazer serve}. */
    boolean servesEmbeddedStore() {
        return servesEmbeddedStore;
    }

    /** Reads, and tries again after faults that may pass. */
    Response get(Address address) {
        return new BackOff().run(() -> send(Call.get(address)));
    }

    /** Sends the request once. If the session has ended, that is a fault, and the next request logs in again. */
    Response send(Call call) {
        if (token == null && credentials.logsIn()) {
            logIn();
        }
        Answer answer = exchange(call);
        if (answer.status == UNAUTHORIZED && !credentials.logsIn()) {
            throw new LoginException(this
                    + (credentials.token().isPresent()
                            ? " refuses the auth_token, which may have expired"
                            : " needs a login; " + Credentials.ADVICE));
        }
        if (answer.status != OK) {
            String message = describe(answer, hide(explanation(answer)));
            token = answer.status == UNAUTHORIZED ? null : token;
            throw new ServerFault(ServerFault.kindOf(answer.status), message);
        }
        return read(answer);
    }

    void logIn() {
        Address form = Address.of("").with("username", credentials.user()).with("password", credentials.password());
        Answer answer = exchange(new Call(
                "POST", Address.of("login"), form.query().getBytes(UTF_8), "application/x-www-form-urlencoded"));
        if (answer.status == UNAUTHORIZED || answer.status == 403) {
            throw new LoginException(this + " refuses the login of " + Messages.quote(credentials.user())
                    + "; check the user name and the password");
        }
        if (answer.status != OK) {
            // The body is left out, since an error page may repeat the form.
            String message = describe(answer, " to the login");
            throw ServerFault.kindOf(answer.status).mayPass()
                    ? new ServerFault(Kind.PASSING, message)
                    : new StoreException(message);
        }
        if (token == null) {
            throw new StoreException(this + " answers the login without a session; is it a LinkAhead server?");
        }
    }

    private Answer exchange(Call call) {
        Answer answer;
        try {
            answer = transport.send(call, token);
        } catch (IOException e) {
            throw failure(e);
        }
        wasReached = true;
        servesEmbeddedStore |= answer.isOfEmbeddedStore;
        for (String cookie : answer.cookies) {
            Matcher session = COOKIE.matcher(cookie);
            if (answer.status == OK && session.lookingAt()) {
                token = session.group(1);
            }
        }
        return answer;
    }

    private Response read(Answer answer) {
        try {
            return Response.read(new ByteArrayInputStream(answer.body));
        } catch (InputException unreadable) {
            String body = new String(answer.body, UTF_8);
            if (body.isBlank() || body.contains("<Response")) {
                throw new ServerFault(
                        Kind.LOST, "the answer of " + this + " is damaged: " + hide(unreadable.problem()));
            }
            throw new StoreException(this + " does not answer with LinkAhead's XML; check the URL");
        }
    }

    private String describe(Answer answer, String detail) {
        String advice = switch (answer.status) {
            case 301, 302, 303, 307, 308 ->
                "; it redirects to " + Messages.quote(hide(answer.location.replaceAll("[?;#].*|(?<=//)[^/]*@", "")))
                        + ", which is not followed; if that is the server, give its URL";
            case 403 -> "; the user lacks the permission";
            case 404 -> "; check the URL";
            case 407 -> "; the proxy needs a login, as in http://user:password@host:port";
            default -> "";
        };
        return this + " answers HTTP " + answer.status + detail + advice;
    }

    private static String explanation(Answer answer) {
        try {
            return Response.read(new ByteArrayInputStream(answer.body)).messages().stream()
                    .filter(Message::isError)
                    .map(error -> ": " + error.description())
                    .findFirst()
                    .orElse("");
        } catch (InputException noXml) {
            return "";
        }
    }

    /** The cause is not kept: the parser's complaint about a broken answer can quote headers. */
    private StoreException failure(IOException cause) {
        String reason = hide(InputException.reason(cause));
        if (cause instanceof SSLPeerUnverifiedException || cause.getCause() instanceof CertificateException) {
            return new StoreException("the certificate of " + this + " is not trusted (" + reason
                    + "); if it is right, name its issuer's certificate as cacert in pylinkahead.ini");
        }
        boolean isUnsent = cause instanceof ConnectException
                || cause instanceof ConnectTimeoutException
                || cause instanceof NoRouteToHostException
                || cause instanceof UnknownHostException;
        if (isUnsent || (cause instanceof SSLException && !wasReached)) {
            String message = this + " cannot be reached"
                    + (settings.proxy() == null ? "" : " through the proxy " + settings.proxy()) + ": "
                    + (cause instanceof UnknownHostException
                            ? "unknown host"
                            : reason.replaceFirst("^Connect to .* failed: ", ""));
            // An address that has never answered is more likely wrong than away for a moment.
            return wasReached ? new ServerFault(Kind.PASSING, message) : new StoreException(message);
        }
        return cause instanceof SocketTimeoutException
                ? new ServerFault(Kind.TIMED_OUT, this + " did not answer in time; see timeout in pylinkahead.ini")
                : new ServerFault(Kind.LOST, "the connection to " + this + " broke: " + reason);
    }

    /** A text from the server, without the secrets that it may repeat. */
    String hide(String text) {
        String shown = text;
        if (token != null) {
            String decoded = URLDecoder.decode(
                    token.replaceAll("%(?![0-9A-Fa-f]{2})", "%25").replace("+", "%2B"), UTF_8);
            shown = text.replace(token, "***").replace(decoded, "***");
        }
        return credentials.hide(shown);
    }

    @Override
    public String toString() {
        return "the server " + settings.url();
    }

    @Override
    public void close() {
        transport.close();
    }
}
