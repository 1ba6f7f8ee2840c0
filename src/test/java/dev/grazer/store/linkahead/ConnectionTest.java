package dev.grazer.store.linkahead;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.LoopbackCertificate;
import dev.grazer.cli.Main;
import dev.grazer.store.Store;
import dev.grazer.store.linkahead.FaultyProxy.Call;
import dev.grazer.store.linkahead.FaultyProxy.Reply;
import dev.grazer.store.linkahead.ServerSettings.Prompt;
import dev.grazer.store.linkahead.ServerSettings.Surroundings;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.web.TestServer;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings, logins, TLS and proxies. */
class ConnectionTest extends OnServer {
    private static final String PLAIN =
            "username = " + TestServer.USER + "\npassword_method = plain\npassword = " + TestServer.PASSWORD + "\n";

    private static SSLContext tls;
    private static String certificate;

    @BeforeAll
    static void makeCertificate(@TempDir Path keys) throws Exception {
        LoopbackCertificate made = LoopbackCertificate.makeIn(keys);
        tls = made.serving();
        certificate = made.certificatePem();
    }

    private Grazer.Result export(String url, String settings) {
        return grazer.file("pylinkahead.ini", "[Connection]\nurl = " + url + "\n" + settings)
                .run("export", "--format", "json");
    }

    private static void assertWorks(Grazer.Result result) {
        assertThat(result.json().get("records")).isEmpty();
    }

    private void program(String name, String script) {
        grazer.file("bin/" + name, "#!/bin/sh\n" + script).withVariable("PATH", folder + "/bin");
        assertThat(folder.resolve("bin/" + name).toFile().setExecutable(true)).isTrue();
    }

    @Test
    void anIniFileSelectsItsServerUnlessAStoreIsNamed() {
        Grazer.Result result = export(proxy.url(), PLAIN);

        assertWorks(result);
        assertThat(result.err()).contains("Using the server " + proxy.url() + ", as pylinkahead.ini says");
        assertThat(grazer.run("export", "--store", "none").fault()).contains("none");
        assertThat(grazer.run("export", "--store", "a", "--url", proxy.url()).code())
                .isEqualTo(2);
    }

    @Test
    void theLoginOfAnIniFileGoesToNoOtherServer() {
        grazer.file("pylinkahead.ini", "[Connection]\nurl = " + server.url() + "\n" + PLAIN);

        Grazer.Result result = grazer.run("export", "--url", proxy.url());

        assertThat(result.fault()).contains("needs a login", "GRAZER_USER");
        assertThat(result.err()).contains("pylinkahead.ini:2: names another server");
        assertThat(proxy.calls).noneMatch(call -> call.address().equals("login"));
    }

    @Test
    void aPathInTheUrlIsKept() {
        proxy.behave(call -> call.address().startsWith("lab%20db/")
                ? call.withAddress(call.address().substring("lab%20db/".length()))
                        .forward()
                : Reply.of(404, ""));

        assertWorks(export(proxy.url() + "lab%%20db", PLAIN));
    }

    @Test
    void passwordComesFromPassOrTheKeyring() {
        String user = "username = " + TestServer.USER + "\n";
        String print = " && echo '" + TestServer.PASSWORD + "' && echo more";
        assertThat(export(proxy.url(), user + "password_method = keyring").fault())
                .contains("secret-tool", "GRAZER_PASSWORD");

        program("pass", "[ \"$1\" = 'lab; $db' ]" + print);
        assertWorks(export(proxy.url(), user + "password_method = pass\npassword_identifier = lab; $db"));
        assertThat(export(proxy.url(), user + "password_method = pass\npassword_identifier = other")
                        .fault())
                .contains("pass gave no password for \"other\"");

        program("secret-tool", "[ \"$*\" = 'lookup service linkahead — " + proxy.url() + " username tester' ]" + print);
        assertWorks(export(proxy.url(), user + "password_method = keyring"));
    }

    @Test
    void aPersonIsAskedOnceHoweverOftenTheSessionEnds() {
        List<String> questions = new ArrayList<>();
        Prompt person = new Prompt() {
            @Override
            public String ask(String question) {
                questions.add(question);
                return TestServer.USER;
            }

            @Override
            public String askSecret(String question) {
                questions.add(question);
                return TestServer.PASSWORD;
            }
        };
        proxy.once(call -> call.method().equals("GET"), call -> Reply.of(401, ""));
        ServerSettings settings =
                ServerSettings.at(proxy.url(), new Surroundings(Map.of(), folder, person, Warnings.IGNORE));

        try (Store store = LinkAheadStore.openToRead(settings, UserFile.of(folder), Warnings.IGNORE)) {
            assertThat(store.definitions()).hasSize(3);
        }
        assertThat(questions).hasSize(2);
    }

    @Test
    void aTokenTakesThePlaceOfALoginAndIsNotRenewed() {
        assertWorks(export(proxy.url(), PLAIN));
        String token = URLDecoder.decode(tokenInUse(), UTF_8).replace("%", "%%");
        proxy.heal();

        assertWorks(export(proxy.url(), PLAIN + "auth_token = " + token));
        assertThat(export(proxy.url(), PLAIN + "auth_token = {\"old\": 1}").fault())
                .contains("refuses the auth_token");
        assertThat(proxy.calls).noneMatch(call -> call.address().equals("login"));
    }

    private String tokenInUse() {
        return proxy.calls.get(proxy.calls.size() - 1).headers().get("cookie").replaceAll("^SessionToken=|;$", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "username = tester/password_method = plain/password = hunter2 | refuses the login of \"tester\"",
                "username = tester | no terminal to ask",
                "password_method = unauthenticated | needs a login",
                "password_method = plane | pylinkahead.ini:3: password_method must be one of",
                "username = tester/password_method = plain | needs the key password",
                "password_method = plain/password = hunter2 | needs a username",
                "timeout = soon | pylinkahead.ini:3: timeout must be",
                "ssl_insecure = perhaps | must be true or false",
                "http_proxy = u:hunter2@ bad | a proxy must look like"
            })
    void aWrongSettingIsExplained(String lines, String explanation) {
        Grazer.Result result = export(proxy.url(), lines.replace('/', '\n'));

        assertThat(result.fault()).contains(explanation);
        assertThat(result.err()).doesNotContain("hunter2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://u:hunter2@127.0.0.1/", "http://127.0.0.1/?password=hunter2", "hunter2"})
    void aWrongUrlIsNotRepeated(String url) {
        assertThat(grazer.run("export", "--url", url).fault())
                .contains("the server's URL must")
                .doesNotContain("hunter2");
    }

    @Test
    void aRedirectIsNotFollowed() {
        proxy.behave(call -> new Reply(307, Map.of("Location", proxy.url() + "new/login?key=hunter2"), ""));

        assertThat(export(proxy.url(), PLAIN).fault())
                .contains("redirects to \"" + proxy.url() + "new/login\"")
                .doesNotContain("hunter2");
        assertThat(proxy.calls).hasSize(1);
    }

    @Test
    void whatIsNoServerIsExplained() {
        proxy.always(call -> call.method().equals("GET"), call -> Reply.of(200, "<html>Welcome</html>"));
        assertThat(export(proxy.url(), PLAIN).fault()).contains("does not answer with LinkAhead's XML");

        proxy.close();
        assertThat(export(proxy.url(), PLAIN).fault()).contains(proxy.url() + " cannot be reached");
    }

    @Test
    void aSilentServerIsAskedAgain() {
        proxy.once(call -> call.method().equals("GET"), call -> {
            while (!Thread.interrupted()) {
                LockSupport.park();
            }
            return FaultyProxy.DROP;
        });

        assertWorks(export(proxy.url(), PLAIN + "timeout = (None, 0.5)"));
    }

    @Test
    void aCertificateMustBeTrustedAndBeForTheHost() {
        grazer.file("lab.pem", certificate).file("empty.pem", "");
        try (FaultyProxy secure = new FaultyProxy(server, tls)) {
            String otherName = secure.url().replace("127.0.0.1", "localhost");
            assertThat(export(secure.url(), PLAIN).fault()).contains("is not trusted", "cacert");
            assertThat(export(otherName, PLAIN + "cacert = lab.pem").fault()).contains("is not trusted");
            assertThat(export(secure.url(), PLAIN + "cacert = empty.pem").fault())
                    .contains("empty.pem", "PEM");
            assertThat(secure.calls).isEmpty();

            assertWorks(export(secure.url(), PLAIN + "cacert = lab.pem"));
            Grazer.Result unchecked = export(otherName, PLAIN + "ssl_insecure = true");
            assertWorks(unchecked);
            assertThat(unchecked.err()).contains("warning: ssl_insecure");
        }
    }

    @Test
    void anHttpProxyGetsItsLoginAndIsPassedOverForNoProxy() {
        String expected = "Basic " + Base64.getEncoder().encodeToString("me:p@ss".getBytes(UTF_8));
        proxy.always(
                call -> !expected.equals(call.headers().get("proxy-authorization")),
                call -> new Reply(407, Map.of("Proxy-Authenticate", "Basic realm=\"lab\""), ""));
        assertThat(export(server.url(), PLAIN + "http_proxy = " + proxy.url()).fault())
                .contains("the proxy needs a login");

        grazer.withVariable("HTTP_PROXY", proxy.url().replace("//", "//me:p%40ss@"));
        assertWorks(export(server.url(), PLAIN + "http_proxy = " + proxy.url()));
        assertThat(proxy.calls).extracting(Call::method).contains("GET");

        proxy.heal();
        grazer.withVariable("NO_PROXY", "localhost, 127.0.0.1");
        assertWorks(export(server.url(), PLAIN));
        assertThat(proxy.calls).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "socks4", "socks5"})
    void tlsGoesThroughAProxy(String protocol) throws IOException {
        grazer.file("lab.pem", certificate);
        try (FaultyProxy secure = new FaultyProxy(server, tls);
                Tunnel tunnel = new Tunnel(secure.port())) {
            String address = protocol + "://127.0.0.1:" + tunnel.port();

            assertWorks(export(secure.url(), PLAIN + "cacert = lab.pem\nhttps_proxy = " + address));

            assertThat(tunnel.asked).containsOnly(protocol + " " + secure.port());
        }
    }

    /** The log level is set once for a process, so this takes one of its own. */
    @Test
    void debuggingShowsNoSecretEvenIfTheServerRepeatsIt() throws Exception {
        grazer.file("pylinkahead.ini", "[Connection]\nurl = " + proxy.url() + "\n" + PLAIN);
        proxy.always(
                call -> call.method().equals("GET"),
                call -> Reply.of(
                        400,
                        "<Response><Error description='bad " + call.headers() + " "
                                + proxy.calls.get(0).body().replace("&", " ") + "'/></Response>"));
        Path log = folder.resolve("log");
        String classes = System.getProperty("java.class.path");
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classes,
                Main.class.getName(),
                "export",
                "--debug");
        command.environment().clear();

        int code = command.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();

        assertThat(code).isEqualTo(1);
        assertThat(Files.readString(log))
                .contains("DEBUG", "HTTP 400: bad", "\tat dev.grazer")
                .doesNotContain("sesame", tokenInUse());
    }
}
