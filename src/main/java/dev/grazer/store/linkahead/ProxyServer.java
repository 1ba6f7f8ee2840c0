package dev.grazer.store.linkahead;

import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import dev.grazer.text.SourceLocation;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The proxy through which a server is reached. Its address may hold a password, so no message repeats it. */
final class ProxyServer {
    enum Kind {
        HTTP,
        SOCKS4,
        SOCKS5
    }

    private final Kind kind;
    private final URI address;

    private ProxyServer(Kind kind, URI address) {
        this.kind = kind;
        this.address = address;
    }

    /** The environment comes before the file, unless NO_PROXY names the server. */
    static @Nullable ProxyServer of(URI server, ConnectionSection section, Map<String, String> environment) {
        String key = server.getScheme() + "_proxy";
        Optional<String> variable = variable(key, environment);
        if (variable.isPresent() && !isExempt(server, environment)) {
            return parse(variable.get(), SourceLocation.of(key.toUpperCase(Locale.ROOT)));
        }
        return section.get(key).map(text -> parse(text, section.location(key))).orElse(null);
    }

    private static Optional<String> variable(String name, Map<String, String> environment) {
        return Optional.ofNullable(environment.getOrDefault(name.toUpperCase(Locale.ROOT), environment.get(name)))
                .filter(value -> !value.isBlank());
    }

    private static boolean isExempt(URI server, Map<String, String> environment) {
        String withPort = "." + server.getRawAuthority();
        String host = withPort.replaceFirst(":[0-9]+$", "");
        return Arrays.stream(
                        Names.fold(variable("no_proxy", environment).orElse("")).split("[,\\s]+", -1))
                .map(entry -> "." + entry.replaceFirst("^\\*?\\.", ""))
                .anyMatch(entry -> entry.equals(".*") || host.endsWith(entry) || withPort.endsWith(entry));
    }

    private static ProxyServer parse(String text, SourceLocation where) {
        InputException malformed = new InputException(
                where, "a proxy must look like http://host:port, socks4://host:port or socks5://host:port");
        URI address;
        try {
            address = new URI(text.contains("://") ? text : "http://" + text);
        } catch (URISyntaxException e) {
            throw malformed;
        }
        Kind kind = switch (Names.fold(String.valueOf(address.getScheme()))) {
            case "http" -> Kind.HTTP;
            case "socks4" -> Kind.SOCKS4;
            case "socks5" -> Kind.SOCKS5;
            default -> throw malformed;
        };
        if (address.getHost() == null || address.getPort() > 0xFFFF) {
            throw malformed;
        }
        if (kind != Kind.HTTP && address.getUserInfo() != null) {
            throw new InputException(where, "a SOCKS proxy that needs a login is not supported; use an HTTP proxy");
        }
        return new ProxyServer(kind, address);
    }

    Kind kind() {
        return kind;
    }

    String host() {
        return address.getHost();
    }

    int port() {
        return address.getPort() >= 0 ? address.getPort() : kind == Kind.HTTP ? 80 : 1080;
    }

    /** The user name, a colon and the password; or the empty text. */
    String login() {
        return Objects.requireNonNullElse(address.getUserInfo(), "");
    }

    @Override
    public String toString() {
        return host() + ":" + port();
    }
}
