package dev.grazer.service;

import static dev.grazer.service.Running.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import dev.grazer.Slow;
import dev.grazer.text.TextFiles;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.rmi.server.RMIServerSocketFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.management.JMX;
import javax.management.MBeanServerConnection;
import javax.management.ObjectName;
import javax.management.remote.JMXConnector;
import javax.management.remote.JMXConnectorFactory;
import javax.management.remote.JMXConnectorServer;
import javax.management.remote.JMXConnectorServerFactory;
import javax.management.remote.JMXServiceURL;
import javax.management.remote.rmi.RMIConnectorServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One service that watches nothing, so that each crawl is the work of a request. */
@Slow
class RequestsTest {
    @TempDir
    static Path folder;

    private static Lab lab;
    private static Running service;

    @BeforeAll
    static void start() throws Exception {
        lab = Lab.in(folder);
        Files.createSymbolicLink(lab.data("out"), Files.createDirectory(folder.resolve("outside")));
        Files.createDirectory(folder.resolve("routes"));
        for (String route : List.of("routes/manifests.camel.yaml", "routes/notices.camel.yaml")) {
            Files.copy(Path.of(route), folder.resolve(route));
        }
        lab.write("routes/own.camel.yaml", """
                - from:
                    uri: platform-http:/own
                    steps:
                      - to: grazer:crawl?source=lab&path={{own.path}}
                      - setBody: {simple: "it is ${body.state}"}
                """).write("config/application.properties", "own.path = own\n");
        Map<String, String> variables = new HashMap<>(Running.LOGIN);
        variables.putAll(
                Map.of("GRAZER_SOURCE_LAB_WATCH", "false", "GRAZER_MANIFESTS", "inbox", "GRAZER_NOTICES", "inbox"));
        service = Running.lab(lab, variables).logIn();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void replyComesAfterTheWriteOfJustThatPath() throws Exception {
        lab.experiment("http/run1", "asked").experiment("http/run2", "not asked");

        HttpResponse<String> reply =
                service.post("/api/crawls?wait=60", "{\"source\": \"lab\", \"path\": \"http/run1\"}");

        assertThat(reply.statusCode()).isEqualTo(200);
        assertThat(reply.headers().firstValue("Content-Type")).contains("application/json");
        assertThat(json(reply).get("state").asText()).isEqualTo("done");
        assertThat(json(reply).get("inserted").asInt()).isGreaterThanOrEqualTo(2);
        assertThat(lab.methods()).contains("asked").doesNotContain("not asked");
    }

    @Test
    void statusCanBePolledAndNamesTheFailedUnits() throws Exception {
        lab.write("lab/data/bad/run1/meta.json", "{");

        HttpResponse<String> taken = service.post("/api/crawls", "{\"source\":\"lab\",\"path\":\"bad\",\"full\":true}");

        assertThat(taken.statusCode()).isEqualTo(202);
        String location = taken.headers().firstValue("Location").orElseThrow();
        JsonNode status = json(eventually().until(() -> service.get(location), reply -> reply.statusCode() == 200));
        assertThat(status.get("state").asText()).isEqualTo("partial");
        assertThat(status.get("failed").findValuesAsText("unit")).containsExactly("lab/data/bad/run1");
        assertThat(service.get("/api/crawls/unknown").statusCode()).isEqualTo(404);
    }

    @Test
    void statusPageShowsCrawlsAndFailures() throws Exception {
        lab.write("lab/data/page/run1/meta.json", "[");
        service.post("/api/crawls?wait=60", "{\"source\": \"lab\", \"path\": \"page\"}");

        assertThat(service.get("/status").body()).contains("run1", "not valid JSON", "request");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"source": "lob"}                            | unknown source "lob"; the sources are: lab
            {"path": "p"}                                | no source is named
            {"source": "lab", "path": "p/../../lab"}     | has ".."
            {"source": "lab", "path": "/p"}              | is absolute
            {"source": "lab", "path": "out"}             | leads out of the source's data folder
            {"source": "lab", "path": "out/none"}        | leads out of the source's data folder
            {"source": "lab", "path": "p/run9"}          | cannot be found
            {"source": "lab", "path": "a\\u0000"}        | a character that no path can have
            {"source": "lab", "path": 1}                 | "path" must be a text
            {"source": "lab", "full": "yes"}             | "full" must be true or false
            {"source": "lab", "ful": true}               | unknown key "ful"; did you mean "full"?
            {"source": "lab", "source": "lab"}           | not valid JSON
            {"source": "lab"} {}                         | not valid JSON
            ["lab"]                                      | must be a JSON object
            ''                                           | must be a JSON object
            """)
    void badMessageIsRejected(String message, String reason) throws Exception {
        HttpResponse<String> reply = service.post("/api/crawls", message);

        assertThat(reply.statusCode()).isEqualTo(400);
        assertThat(json(reply).get("error").asText()).contains(reason);
    }

    @Test
    void largeMessageIsRejected() throws Exception {
        assertThat(service.post("/api/crawls", " ".repeat(20_000) + "{\"source\": \"lab\"}")
                        .body())
                .contains("more than 16384 bytes", "GRAZER_LIMIT_MESSAGE_BYTES");
    }

    @Test
    void onlyHealthAndMetricsNeedNoLogin() throws Exception {
        service.post("/api/crawls?wait=60", "{\"source\": \"lab\", \"path\": \"p\"}");

        assertThat(asVisitor("POST", "/api/crawls").statusCode()).isEqualTo(401);
        assertThat(asVisitor("POST", "/own").statusCode()).isEqualTo(401);
        assertThat(asVisitor("GET", "/health/live").body()).isEqualTo("{\"status\":\"UP\"}");
        assertThat(asVisitor("GET", "/health/ready").statusCode()).isEqualTo(200);
        assertThat(asVisitor("GET", "/metrics").body())
                .containsPattern("grazer_inserted_total\\{source=\"lab\"} [1-9]")
                .contains("grazer_backlog{source=\"lab\"}", "grazer_last_success_timestamp_seconds{", "jvm_memory");
    }

    @Test
    void ownRouteStartsACrawl() throws Exception {
        lab.experiment("own/run1", "own route");

        assertThat(service.get("/own").body()).isEqualTo("it is done");
        assertThat(lab.methods()).contains("own route");
    }

    @Test
    void manifestsAndNoticesStartCrawls() throws IOException {
        lab.experiment("csv/run1", "comma").experiment("csv/run2", "full row").experiment("größe/run1", "semicolon");
        lab.experiment("tsv/run1", "tab").experiment("xml/run1", "notice").experiment("csv/run3", "unlisted");

        drop("a.csv", "source,path,full\nlab,csv/run1,\n\n,,\nlab,csv/run2,TRUE\n".getBytes(UTF_8));
        drop("b.csv", "Today's runs\r\nPath;Source;\r\ngröße;lab;\r\n".getBytes(TextFiles.WINDOWS_1252));
        drop("c.csv", "\uFEFFsource\tpath\nlab\ttsv\n".getBytes(UTF_8));
        drop("d.xml", "<done xmlns='urn:x'><source>lab</source><path>\n xml\n</path></done>".getBytes(UTF_8));

        for (String name : List.of("a.csv", "b.csv", "c.csv", "d.xml")) {
            eventually()
                    .untilAsserted(() -> assertThat(folder.resolve("inbox/.done/" + name))
                            .as(service.log())
                            .exists());
        }
        assertThat(lab.methods())
                .contains("comma", "full row", "semicolon", "tab", "notice")
                .doesNotContain("unlisted");
    }

    @Test
    void badManifestsAndNoticesAreSetAsideWithTheReason() throws IOException {
        lab.experiment("refused/run1", "refused").write("entity.txt", "refused");
        String entity = "<!DOCTYPE n [<!ENTITY e SYSTEM '"
                + folder.resolve("entity.txt").toUri() + "'>]>";

        drop("up.csv", "source,path\nlab,refused\nlab,..\n".getBytes(UTF_8));
        drop("empty.csv", new byte[0]);
        drop("binary.csv", "source,path\nlab,refused\0\n".getBytes(UTF_8));
        drop("entity.xml", (entity + "<n><source>lab</source><path>&e;</path></n>").getBytes(UTF_8));
        drop("other.xml", "<n><path>refused</path></n>".getBytes(UTF_8));

        for (String name : List.of("up.csv", "empty.csv", "binary.csv", "entity.xml", "other.xml")) {
            eventually()
                    .untilAsserted(() -> assertThat(folder.resolve("inbox/.failed/" + name))
                            .as(service.log())
                            .exists());
        }
        assertThat(service.log())
                .contains(
                        "up.csv: entry 2: the path \"..\" has",
                        "empty.csv: has no header",
                        "entity.xml: DOCTYPE",
                        "other.xml: no source is named")
                .containsOnlyOnce("binary.csv");
        assertThat(lab.methods()).doesNotContain("refused");
    }

    @Test
    void secondServiceOnTheStoreIsTurnedAway() {
        assertThat(Grazer.in(folder).run("run", "lab", "--port", "0").fault())
                .startsWith("error: .grazer: another \"grazer run\" already writes to this store");
    }

    @Test
    @SuppressWarnings("BanJNDI") // A remote connector is what is tested, and the address is this test's own.
    void remoteJmxClientSeesRoutesAndSteersTheSource() throws Exception {
        JMXConnectorServer server = JMXConnectorServerFactory.newJMXConnectorServer(
                new JMXServiceURL("service:jmx:rmi://127.0.0.1"),
                Map.of(RMIConnectorServer.RMI_SERVER_SOCKET_FACTORY_ATTRIBUTE, (RMIServerSocketFactory)
                        port -> new ServerSocket(port, 0, InetAddress.getLoopbackAddress())),
                ManagementFactory.getPlatformMBeanServer());
        System.setProperty("java.rmi.server.hostname", "127.0.0.1");
        server.start();
        try (JMXConnector client = JMXConnectorFactory.connect(server.getAddress())) {
            MBeanServerConnection beans = client.getMBeanServerConnection();
            assertThat(beans.queryNames(new ObjectName("org.apache.camel:type=routes,*"), null))
                    .extracting(name -> name.getKeyProperty("name"))
                    .contains("\"manifests\"", "\"http-request\"", "\"full-crawl\"");
            steer(JMX.newMXBeanProxy(beans, new ObjectName("dev.grazer:type=Source,name=lab"), SourceMXBean.class));
        } finally {
            server.stop();
            System.clearProperty("java.rmi.server.hostname");
        }
    }

    private static void steer(SourceMXBean source) throws Exception {
        lab.experiment("jmx/run1", "after the pause");
        source.pause();
        String location = service.post("/api/crawls?wait=1", "{\"source\": \"lab\", \"path\": \"jmx\"}")
                .headers()
                .firstValue("Location")
                .orElseThrow();
        assertThat(source.isPaused()).isTrue();
        assertThat(source.getBacklog()).isPositive();
        assertThat(lab.methods()).doesNotContain("after the pause");

        source.resume();

        assertThat(service.get(location + "?wait=60").body()).contains("\"done\"");
        assertThat(lab.methods()).contains("after the pause");
        assertThat(source.getInserted()).isPositive();
        assertThat(source.getLastSuccess()).endsWith("Z");
    }

    private static void drop(String name, byte[] content) throws IOException {
        Files.move(
                Files.write(folder.resolve(name), content),
                folder.resolve("inbox").resolve(name));
    }

    private static HttpResponse<String> asVisitor(String method, String path) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(service.url().resolve(path))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }

    private static JsonNode json(HttpResponse<String> reply) throws IOException {
        return Grazer.JSON.readTree(reply.body());
    }
}
