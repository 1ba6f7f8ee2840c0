package dev.grazer.store.linkahead;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** An endpoint, relative to the server's URL. Both parts are percent-encoded. */
record Address(String path, String query) {
    static final Address ENTITY = of("Entity");

    static Address of(String path) {
        return new Address(path, "");
    }

    Address with(String flag, String value) {
        return new Address(path, (query.isEmpty() ? "" : query + "&") + flag + "=" + encode(value));
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }
}
