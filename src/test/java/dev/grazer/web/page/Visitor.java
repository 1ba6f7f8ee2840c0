package dev.grazer.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.web.TestServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Uses the pages through plain HTTP, with cookies of its own. It follows no redirect by itself. */
public final class Visitor {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final URI site;

    public Visitor(String url) {
        site = URI.create(url);
    }

    public static Visitor loggedIn(String url, String user) {
        Visitor visitor = new Visitor(url);
        assertThat(visitor.logIn(user, TestServer.PASSWORD, "/").location()).isEqualTo("/");
        return visitor;
    }

    public record Page(HttpResponse<String> response) {
        public int status() {
            return response.statusCode();
        }

        public String html() {
            return response.body();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public String location() {
            return header("Location");
        }

        /** What a reader sees of the content, on one line. */
        public String text() {
            String content = html().substring(html().indexOf("<main"));
            return unescape(content.replaceAll("</?(a|mark|b)\\b[^>]*>", "").replaceAll("<[^>]*>", " "))
                    .replaceAll("\\s+", " ")
                    .strip();
        }

        /** The first group of each match in the HTML. */
        public List<String> all(String regex) {
            return Pattern.compile(regex)
                    .matcher(html())
                    .results()
                    .map(found -> unescape(found.group(1)))
                    .toList();
        }

        /** Where the first link with this text leads. */
        String link(String text) {
            return all("href=\"([^\"]*)\"[^>]*>" + Pattern.quote(text) + "</a>").get(0);
        }

        public String token() {
            return all("name=\"token\" value=\"(\\w+)\"").get(0);
        }

        public List<String> shortcutKeys() {
            return all("name=\"shortcut\" value=\"(\\w+)\"");
        }

        private static String unescape(String html) {
            return html.replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&quot;", "\"")
                    .replace("&#39;", "'")
                    .replace("&#x3D;", "=")
                    .replace("&amp;", "&");
        }
    }

    Page logIn(String user, String password, String next) {
        return post("/signin", "token", get("/signin").token(), "username", user, "password", password, "next", next);
    }

    /** Takes the names and values of parameters in turn. */
    public Page get(String address, String... parameters) {
        return send(HttpRequest.newBuilder(
                site.resolve(address + (parameters.length == 0 ? "" : "?" + encode(parameters)))));
    }

    public Page query(String cql) {
        return get("/", "query", cql);
    }

    /** Sends a form with the right token. */
    public Page submit(String address, String... fields) {
        return post(
                address,
                Stream.concat(Stream.of("token", get("/").token()), Stream.of(fields))
                        .toArray(String[]::new));
    }

    public Page post(String address, String... fields) {
        return send(HttpRequest.newBuilder(site.resolve(address))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(encode(fields))));
    }

    /** Returns the id of the new shortcut. */
    public String create(String description, String query) {
        Page answer = submit("/shortcuts/save", "description", description, "query", query);
        assertThat(answer.status()).as(answer.html()).isEqualTo(303);
        List<String> keys = get("/").shortcutKeys();
        return keys.get(keys.size() - 1);
    }

    private Page send(HttpRequest.Builder request) {
        try {
            return new Page(http.send(request.timeout(Duration.ofSeconds(60)).build(), BodyHandlers.ofString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private static String encode(String... fields) {
        return IntStream.range(0, fields.length / 2)
                .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], UTF_8))
                .collect(joining("&"));
    }
}
