package dev.grazer.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.BadInput;
import dev.grazer.Grazer;
import dev.grazer.web.Client.Answer;
import dev.grazer.web.http.Call;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import org.apache.camel.builder.RouteBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest extends ServedLab {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /Entity/100", "GET /Entity?query=FIND%20ENTITY", "GET /Info", "GET /FileSystem/a", "POST /Entity",
                "PUT /Entity", "DELETE /Entity/100", "GET /login/../Info", "GET /record/x", "GET /logout/x"
            })
    void nobodyReadsOrWritesWithoutALogin(String request) {
        assertThat(new Client(server.url()).raw(request, "", "")).startsWith("HTTP/1.1 401");
    }

    @Test
    void loginGivesARandomTokenThatScriptsCannotRead() {
        Answer answer = new Client(server.url()).login("TESTER", TestServer.PASSWORD);

        assertThat(answer.header("Set-Cookie"))
                .matches("SessionToken=[\\w-]{43}; Path=/; HttpOnly; SameSite=Lax")
                .doesNotContain(client.cookie());
        assertThat(answer.one("UserInfo/@username")).isEqualTo("tester");
    }

    @Test
    void wrongPasswordAndUnknownNameGetTheSameAnswer() {
        Client visitor = new Client(server.url());

        Answer wrong = visitor.login("tester", "guess");
        Answer unknown = visitor.login("nobody", "guess");

        assertThat(wrong.status()).isEqualTo(unknown.status()).isEqualTo(401);
        assertThat(wrong.one("Error/@description")).isEqualTo(unknown.one("Error/@description"));
        assertThat(wrong.header("Set-Cookie")).isNull();
        assertThat(visitor.send("POST", "login", "username=%").status()).isEqualTo(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET", "DELETE"})
    void logoutEndsOnlyItsOwnSession(String method) {
        Client other = Client.loggedIn(server);

        assertThat(other.send(method, "logout", "").header("Set-Cookie")).startsWith("SessionToken=; Max-Age=0");
        assertThat(other.get("Info").status()).isEqualTo(401);
        assertThat(client.get("Info").status()).isEqualTo(200);
    }

    @Test
    void newPasswordAndRemovalEndSessionsInARunningServer() {
        Client ada = new Client(server.url());
        server.users().put("ada", "first");
        ada.login("ada", "first");
        assertThat(ada.get("Info").status()).isEqualTo(200);

        server.users().put("ada", "second");
        assertThat(ada.get("Info").status()).isEqualTo(401);
        assertThat(ada.login("ada", "second").status()).isEqualTo(200);

        Grazer.in(storeFolder).run("user", "remove", "ada", "--store", ".");
        assertThat(ada.get("Info").status()).isEqualTo(401);
    }

    @Test
    void refusalOfALargeBodyReachesTheClient() {
        assertThat(new Client(server.url()).insert(" ".repeat(5_000_000)).status())
                .isEqualTo(401);
    }

    @Test
    void pageOfAnotherSiteCannotWrite() {
        String body = "<Insert>" + sample("", "") + "</Insert>";
        String own = server.url().replaceFirst("/$", "");

        assertThat(client.send("POST", "Entity", body, "Origin", "http://127.0.0.1:1")
                        .status())
                .isEqualTo(403);
        assertThat(client.send("POST", "Entity", body, "Sec-Fetch-Site", "same-site")
                        .status())
                .isEqualTo(403);
        assertThat(client.send("POST", "Entity", body, "Origin", own).ids()).hasSize(1);
    }

    @Test
    void laterRoutesNeedALoginUnlessTheyAreOpened() throws Exception {
        RouteBuilder.addRoutes(server.context(), routes -> {
            routes.from("platform-http:/greet")
                    .process(exchange -> exchange.getMessage()
                            .setBody(exchange.getMessage().getBody(String.class)
                                    + Call.of(exchange).user()));
            routes.from("platform-http:/health").setBody().constant("up");
        });
        server.server().openToAll("/health");
        Client visitor = new Client(server.url());

        assertThat(client.send("POST", "greet", "Hello, ").text()).isEqualTo("Hello, tester");
        assertThat(visitor.get("greet").status()).isEqualTo(401);
        assertThat(visitor.get("health").text()).isEqualTo("up");
    }

    @Test
    void announcedSizeIsRefusedBeforeTheBodyIsSent() {
        assertThat(client.raw("POST /Entity", "Content-Length: 300000000\r\n", ""))
                .startsWith("HTTP/1.1 413")
                .contains("GRAZER_LIMIT_REQUEST_BYTES");
        assertThat(new Client(server.url()).raw("POST /login", "Content-Length: 20000\r\n", ""))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void bodyOfUnknownSizeIsRefusedOnceItPassesTheLimit() throws Exception {
        byte[] body = ("<Insert>" + " ".repeat(20_000) + "</Insert>").getBytes(StandardCharsets.UTF_8);
        BodyPublisher chunked = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));

        assertThat(client.send("POST", "Entity", chunked).status()).isEqualTo(200);
        assertThat(new Client(server.url()).send("POST", "login", chunked).status())
                .isEqualTo(413);
        BadInput.withLimit(
                "request-bytes",
                1_000,
                () -> assertThat(client.send("POST", "Entity", chunked).status())
                        .isEqualTo(413));
    }

    @Test
    void clientThatStallsIsGivenUp() throws Exception {
        BadInput.withLimit(
                "stall-seconds",
                1,
                () -> assertThat(client.raw("POST /Entity", "Content-Length: 99\r\n", "<Insert>"))
                        .startsWith("HTTP/1.1 408"));
    }

    @Test
    void clientThatAsksFirstIsToldToSendItsBody() {
        assertThat(client.raw("POST /Entity", "Expect: 100-continue\r\nContent-Length: 9\r\n", "<Insert/>"))
                .startsWith("HTTP/1.1 100")
                .contains("HTTP/1.1 200");
    }

    @Test
    void hostileXmlIsRefused() {
        Answer deep = client.insert("<Record><Property>" + "<Value>".repeat(100_000));
        Answer prying = client.send(
                "POST", "Entity", """
                <!DOCTYPE Insert [<!ENTITY secret SYSTEM "%s">]>
                <Insert><Property name="leak" datatype="TEXT">&secret;</Property></Insert>""".formatted(storeFolder.resolve("users").toUri()));

        assertThat(deep.status()).isEqualTo(prying.status()).isEqualTo(400);
        assertThat(deep.text()).contains("GRAZER_LIMIT_XML_DEPTH");
        assertThat(prying.text()).doesNotContain("pbkdf2");
    }
}
