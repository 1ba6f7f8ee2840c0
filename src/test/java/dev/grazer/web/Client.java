package dev.grazer.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Talks to a server with nothing of Grazer's own code, so that a fault on both sides cannot cancel out. */
public final class Client {
    private static final HttpClient PLAIN =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final HttpClient http;
    private final String url;
    private String cookie = "none=none";

    public Client(String url) {
        this(url, PLAIN);
    }

    Client(String url, HttpClient http) {
        this.url = url;
        this.http = http;
    }

    public static Client loggedIn(TestServer server) {
        Client client = new Client(server.url());
        assertThat(client.login(TestServer.USER, TestServer.PASSWORD).status()).isEqualTo(200);
        return client;
    }

    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        String text() {
            return new String(response.body(), UTF_8);
        }

        /** The texts of the nodes that an XPath finds below {@code Response}. */
        public List<String> all(String path) {
            try {
                Document document = DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(response.body()));
                NodeList nodes = (NodeList) XPathFactory.newDefaultInstance()
                        .newXPath()
                        .evaluate(path, document.getDocumentElement(), XPathConstants.NODESET);
                return IntStream.range(0, nodes.getLength())
                        .mapToObj(i -> nodes.item(i).getTextContent())
                        .toList();
            } catch (Exception e) {
                throw new AssertionError(text(), e);
            }
        }

        String one(String path) {
            List<String> found = all(path);
            assertThat(found).as("%s in %s", path, text()).hasSize(1);
            return found.get(0);
        }

        /** The ids of the entities of an answer that must have no error. */
        List<String> ids() {
            assertThat(all("//Error/@description")).isEmpty();
            return all("*/@id");
        }

        public String id() {
            assertThat(ids()).hasSize(1);
            return ids().get(0);
        }

        /** The errors on the entities of a write that must have been refused. */
        List<String> refusals() {
            assertThat(status()).isEqualTo(200);
            assertThat(all("Error/@code")).containsExactly("12");
            return all("*//Error/@description");
        }
    }

    public Answer login(String user, String password) {
        Answer answer = send("POST", "login", "username=" + encode(user) + "&password=" + encode(password));
        if (answer.status() == 200) {
            cookie = answer.header("Set-Cookie").split(";", -1)[0] + ";";
        }
        return answer;
    }

    String cookie() {
        return cookie;
    }

    public Answer get(String address) {
        return send("GET", address, BodyPublishers.noBody());
    }

    Answer retrieve(String... specifiers) {
        return get("Entity/" + encode(String.join("&", specifiers)));
    }

    Answer query(String query, String... flags) {
        return get("Entity?query=" + encode(query) + "&" + String.join("&", flags));
    }

    public Answer insert(String entities, String... flags) {
        return send("POST", "Entity?" + String.join("&", flags), "<Insert>" + entities + "</Insert>");
    }

    public Answer update(String entities, String... flags) {
        return send("PUT", "Entity?" + String.join("&", flags), "<Update>" + entities + "</Update>");
    }

    Answer delete(String... specifiers) {
        return send("DELETE", "Entity/" + encode(String.join("&", specifiers)), BodyPublishers.noBody());
    }

    Answer send(String method, String address, String body, String... headers) {
        return send(method, address, BodyPublishers.ofString(body), headers);
    }

    Answer send(String method, String address, BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + address))
                .method(method, body)
                .timeout(PATIENCE)
                .header("Cookie", cookie);
        try {
            return new Answer(http.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(), BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Sends what no well-behaved library would. The caller closes the socket. */
    Socket sendRaw(String methodAndPath, String headers, String body) throws IOException {
        Socket socket = new Socket(URI.create(url).getHost(), URI.create(url).getPort());
        socket.setSoTimeout((int) PATIENCE.toMillis());
        String head = methodAndPath + " HTTP/1.1\r\nHost: test\r\nCookie: " + cookie + "\r\n" + headers + "\r\n";
        socket.getOutputStream().write((head + body).getBytes(UTF_8));
        return socket;
    }

    /** The answer to {@link #sendRaw}, head and all. */
    String raw(String methodAndPath, String headers, String body) {
        try (Socket socket = sendRaw(methodAndPath, headers, body)) {
            return readAnswer(socket);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String readAnswer(Socket socket) throws IOException {
        StringBuilder answer = new StringBuilder();
        byte[] piece = new byte[4096];
        for (int count = 0; count >= 0 && answer.indexOf("</Response>") < 0; ) {
            count = socket.getInputStream().read(piece);
            answer.append(new String(piece, 0, Math.max(count, 0), ISO_8859_1));
        }
        return answer.toString();
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
