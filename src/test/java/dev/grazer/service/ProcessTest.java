package dev.grazer.service;

import static dev.grazer.service.Running.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import dev.grazer.Slow;
import dev.grazer.cli.Main;
import dev.grazer.conformance.Canonical;
import dev.grazer.web.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service as a process of its own, which is held at a chosen point of a crawl and ended there. */
@Slow
class ProcessTest {
    @TempDir
    Path folder;

    private Lab lab;
    private Child service;

    @BeforeEach
    void makeLab() {
        lab = Lab.in(folder)
                .write("lab/data/p/run1/a.dat", "frame")
                .write("config/application.properties", RouteGate.SETTING)
                .write(
                        "routes/told.camel.yaml",
                        "- route: {id: told, from: {uri: 'grazer:written', steps: [log: told]}}");
    }

    @AfterEach
    void endService() {
        service.kill();
    }

    @Test
    void killsBeforeAndAfterTheCommitLoseAndDoubleNothing() throws IOException {
        holdAfter("lab.identify", Map.of(), "--store=store").kill();
        assertThat(lab.values("store", "method"))
                .as("written, but not committed")
                .isEmpty();

        lab.experiment("p/run2", "sem");
        holdAfter("told", Map.of(), "--store=store").kill();
        assertThat(lab.values("store", "method")).contains("xrd");

        lab.experiment("q/run3", "tem");
        catchUp(Map.of(), "--store=store");
    }

    @Test
    void killAfterAServerHasTakenTheRecordsDoublesNothing() throws IOException {
        try (TestServer server = TestServer.on(folder.resolve("store"))) {
            Map<String, String> login = Map.of("GRAZER_USER", TestServer.USER, "GRAZER_PASSWORD", TestServer.PASSWORD);
            holdAfter("lab.identify", login, "--url=" + server.url()).kill();
            assertThat(lab.values("store", "method")).containsExactly("xrd");

            lab.experiment("p/run2", "sem");
            catchUp(login, "--url=" + server.url());
        }
    }

    @Test
    void sigtermEndsTheBatchInHand() throws Exception {
        Process process = holdAfter("lab.collect", Map.of(), "--store=store").process();

        process.toHandle().destroy();
        awaitLog("Stopping.");
        process.getOutputStream().close();

        assertThat(process.waitFor()).as(service.log()).isZero();
        assertThat(service.log()).containsSubsequence("Stopping.", "3 inserted").doesNotContain("error:");
        assertThat(lab.values("store", "method")).containsExactly("xrd");
    }

    @Test
    void newFilesAreCrawledAfterATableTooLargeForTheHeap() throws IOException {
        // Each row adds 200 kB to a list that the experiment keeps.
        lab.write("lab/cfood.yml", Lab.CFOOD + """
                table:
                  type: CSVTableConverter
                  match: .*\\.csv
                  subtree:
                    row:
                      type: DictElement
                      match_properties: {text: '(?P<t>.*)'}
                      records:
                        Experiment: {notes: '+%s'}
                """.formatted("${t}".repeat(200)).indent(12));
        lab.write("lab/model.yml", Lab.MODEL + "    notes: {datatype: LIST<TEXT>}\n");
        start(Map.of("_JAVA_OPTIONS", "-Xmx128m"), "--store=store");
        awaitLog("3 inserted");

        lab.write(
                "large.csv",
                IntStream.range(0, 2000)
                        .mapToObj(row -> "x".repeat(1000) + row)
                        .collect(Collectors.joining("\n", "text\n", "\n")));
        Files.move(folder.resolve("large.csv"), lab.data("p/run1/large.csv"));
        awaitLog("out of memory");
        Files.delete(lab.data("p/run1/large.csv"));
        lab.experiment("p/run2", "sem");

        eventually()
                .untilAsserted(() -> assertThat(lab.values("store", "method"))
                        .as(service.log())
                        .contains("sem"));
        assertThat(Probes.status(service.url(), "live")).isEqualTo(200);
    }

    private Child holdAfter(String route, Map<String, String> variables, String store) throws IOException {
        Map<String, String> withGate = new HashMap<>(variables);
        withGate.put(RouteGate.VARIABLE, route);
        start(withGate, store);
        awaitLog(RouteGate.HELD);
        return service;
    }

    private void start(Map<String, String> variables, String store) throws IOException {
        Map<String, String> environment = new HashMap<>(Running.QUICK);
        environment.putAll(variables);
        service = Child.start(folder, "service", environment, Main.class.getName(), "run", "lab", "--port=0", store);
    }

    private void awaitLog(String text) {
        eventually()
                .failFast(() -> assertThat(service.process().isAlive())
                        .as(service.log())
                        .isTrue())
                .untilAsserted(() -> assertThat(service.log()).contains(text));
    }

    /** Another start must leave what one undisturbed crawl does. */
    private void catchUp(Map<String, String> variables, String store) {
        try (Running last = Running.command(folder, variables, "run", "lab", "--port=0", store)) {
            last.awaitLog("0 failed, 0 waiting");
        }
        assertThat(Grazer.in(folder).run("crawl", "lab", "--store", "clean").code())
                .isZero();
        assertThat(records("store")).isEqualTo(records("clean"));
    }

    private List<String> records(String store) {
        JsonNode export = Grazer.in(folder)
                .run("export", "--store", store, "--format", "json")
                .json();
        return Canonical.records(export, 3).stream().sorted().toList();
    }
}
