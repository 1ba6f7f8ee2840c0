package dev.grazer.store.linkahead;

import dev.grazer.text.GrazerException;
import dev.grazer.text.IniFile;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;

/** How to reach a LinkAhead server and log in to it. Reading the settings loads nothing of the HTTP stack. */
public final class ServerSettings {
    private static final List<String> KEYS = List.of(
            "url",
            "username",
            "password_method",
            "password",
            "password_identifier",
            "auth_token",
            "cacert",
            "ssl_insecure",
            "timeout",
            "http_proxy",
            "https_proxy",
            "ssl_version",
            "debug",
            "socket_proxy",
            "implementation");

    private final URI url;
    private final @Nullable UserFile namedBy;
    private final Credentials credentials;
    private final Timeouts timeouts;
    private final @Nullable ProxyServer proxy;
    private final TrustedCertificates trust;
    private final @Nullable CamelContext camel;

    /**
     * Where the settings come from.
     *
     * @param prompt null if nobody is there to be asked
     */
    public record Surroundings(
            Map<String, String> environment,
            Path workingDirectory,
            @Nullable Prompt prompt,
            Warnings warnings) {}

    /** Asks a person. An answer is null at the end of the input. */
    public interface Prompt {
        @Nullable
        String ask(String question);

        /** Asks without showing what is typed. */
        @Nullable
        String askSecret(String question);
    }

    private ServerSettings(
            String url, @Nullable UserFile namedBy, ConnectionSection section, Surroundings surroundings) {
        this.url = parse(url);
        this.namedBy = namedBy;
        section.warnOfUnknownKeys(KEYS, surroundings.warnings());
        this.credentials = new Credentials(section.get("url").orElse(url), section, surroundings);
        this.timeouts = Timeouts.of(section);
        this.proxy = ProxyServer.of(this.url, section, surroundings.environment());
        this.trust = TrustedCertificates.of(section, surroundings);
        this.camel = null;
    }

    private ServerSettings(ServerSettings others, @Nullable CamelContext camel) {
        this.camel = camel;
        this.url = others.url;
        this.namedBy = others.namedBy;
        this.credentials = others.credentials;
        this.timeouts = others.timeouts;
        this.proxy = others.proxy;
        this.trust = others.trust;
    }

    /** The same server, reached through the context of a service. */
    public ServerSettings in(CamelContext context) {
        return new ServerSettings(this, context);
    }

    /** Null outside a service. */
    @Nullable
    CamelContext camel() {
        return camel;
    }

    /** The server at this address. pylinkahead.ini applies unless it is about another, which its login is meant for. */
    public static ServerSettings at(String url, Surroundings surroundings) {
        URI wanted = parse(url);
        ConnectionSection section = section(surroundings);
        if (!section.get("url").map(other -> isSame(other, wanted)).orElse(true)) {
            surroundings
                    .warnings()
                    .warn(section.location("url"), "names another server than " + wanted + ", so it is not used");
            section = new ConnectionSection(null);
        }
        return new ServerSettings(url, null, section, surroundings);
    }

    /** The server that pylinkahead.ini names, if there is such a file and it has a url. */
    public static Optional<ServerSettings> configured(Surroundings surroundings) {
        ConnectionSection section = section(surroundings);
        try {
            return section.get("url").map(url -> new ServerSettings(url, section.file(), section, surroundings));
        } catch (InputException fault) {
            throw fault.orAt(section.location("url"));
        }
    }

    private static ConnectionSection section(Surroundings surroundings) {
        return new ConnectionSection(
                IniFile.find(surroundings.environment(), surroundings.workingDirectory(), surroundings.warnings())
                        .orElse(null));
    }

    private static boolean isSame(String url, URI wanted) {
        try {
            return parse(url).equals(wanted);
        } catch (GrazerException noUrl) {
            return false;
        }
    }

    /** A faulty address may hold a password, so no message repeats it. */
    private static URI parse(String text) {
        if (text.contains("@")) {
            throw new InputException("the server's URL must not hold a user name or password; set GRAZER_USER and"
                    + " GRAZER_PASSWORD, or put them into pylinkahead.ini");
        }
        try {
            URI url = new URI(text.endsWith("/") ? text : text + "/");
            String scheme = String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
            boolean isPlain = url.getRawAuthority() != null && url.getRawQuery() == null && url.getFragment() == null;
            if (isPlain && url.getPort() <= 0xFFFF && (scheme.equals("http") || scheme.equals("https"))) {
                String host = url.getRawAuthority().replaceFirst(scheme.equals("http") ? ":80$" : ":443$", "");
                return new URI(scheme + "://" + host.toLowerCase(Locale.ROOT) + url.getRawPath());
            }
        } catch (URISyntaxException e) {
            throw noUrl();
        }
        throw noUrl();
    }

    private static InputException noUrl() {
        return new InputException("the server's URL must look like https://host, https://host:8443 or"
                + " http://host/path, with nothing after the path");
    }

    /** The address, which ends in a slash and holds no secret. */
    public URI url() {
        return url;
    }

    /** The file that gave the address; null if the caller did. */
    public @Nullable UserFile namedBy() {
        return namedBy;
    }

    Credentials credentials() {
        return credentials;
    }

    Timeouts timeouts() {
        return timeouts;
    }

    @Nullable
    ProxyServer proxy() {
        return proxy;
    }

    TrustedCertificates trust() {
        return trust;
    }
}
