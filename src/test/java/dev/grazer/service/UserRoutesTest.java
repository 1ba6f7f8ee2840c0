package dev.grazer.service;

import static dev.grazer.service.Running.eventually;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.Slow;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Routes from {@code grazer:records} and {@code grazer:written}. */
@Slow
class UserRoutesTest {
    private static final String CHANGE = """
            - route:
                id: change
                from:
                  uri: grazer:records
                  steps:
                    - setBody:
                        simple: "${forEach(${body},${body.with('room','%s')})}"
            """;
    private static final String DROP = """
            - route:
                id: drop
                from:
                  uri: grazer:records
                  steps:
                    - setBody:
                        simple: "${filter(${body},${body.hasParent('Experiment')} == false)}"
            """;

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void makeLab() {
        lab = Lab.in(folder).write("lab/model.yml", Lab.MODEL + "    room: {datatype: TEXT}\n");
    }

    @Test
    void routeChangesRecordsAndItsEditHasThemReadAgain() {
        for (String room : List.of("attic", "cellar")) {
            lab.write("routes/change.camel.yaml", CHANGE.formatted(room));
            try (Running service = Running.lab(lab, Map.of())) {
                service.awaitLog(" inserted");

                assertThat(rooms()).as(service.log()).containsExactly(room, room);
            }
        }
    }

    @Test
    void routeDropsRecordsAndNothingIsWrittenWhileItIsStopped() throws Exception {
        lab.write("routes/drop.camel.yaml", DROP);
        try (Running service = Running.lab(lab, Map.of())) {
            service.awaitLog("1 inserted");

            Running.route("drop").stop();
            lab.experiment("q/run1", "sem");
            service.awaitLog("error: the route drop is stopped");
            Running.route("drop").start();

            SourceMXBean source = Running.source("lab");
            eventually()
                    .untilAsserted(() ->
                            assertThat(source.getInserted()).as(service.log()).isEqualTo(2));
            assertThat(lab.methods()).isEmpty();
        }
    }

    @Test
    void routeThatKeepsFailingIsLoggedOnceAndNothingIsWritten() throws Exception {
        lab.write("routes/change.camel.yaml", CHANGE.formatted("attic").replace(".with(", ".whith("));
        try (Running service = Running.lab(lab, Map.of())) {
            SourceMXBean source = Running.source("lab");
            eventually().until(() -> source.getFaults() > 2);

            assertThat(service.log()).containsOnlyOnce("error: route change: ").contains("whith");
            assertThat(source.getInserted()).isZero();
        }
    }

    @Test
    void lookupTableEnrichesRecordsHoweverItWasSaved() throws Exception {
        lab.experiment("p/run2", "sem").write("rooms.csv", "Experiment.method,room\nxrd,\"1, left\"\n");
        try (Running service = Running.lab(lab, shipped("GRAZER_LOOKUP", "rooms.csv"))) {
            service.awaitLog(" inserted");
            assertThat(rooms()).containsExactly("1, left");
            SourceMXBean source = Running.source("lab");

            Grazer.in(folder)
                    .file("rooms.csv", "Experiment.method;room\r\n\r\nxrd;Süd\r\n;\r\nsem;2\r\n".getBytes(ISO_8859_1));
            source.crawl();
            awaitRooms(service, "2", "Süd");

            lab.write("rooms.csv", "Experiment.method,room\nxrd,3\nxrd,4\n");
            source.crawl();
            service.awaitLog("rooms.csv: has two rows for \"xrd\"");
            assertThat(rooms()).containsExactly("2", "Süd");

            lab.write("rooms.csv", "\uFEFFExperiment.method\troom\nxrd\t3\nsem\t4\n");
            awaitRooms(service, "3", "4");
        }
    }

    @Test
    void crawlStaysWrittenIfTheOtherSystemIsDown() throws Exception {
        try (Running service = Running.lab(lab, shipped("GRAZER_NOTIFY", "http://127.0.0.1:" + Running.freePort()))) {
            service.awaitLog("2 inserted");

            assertThat(service.log()).containsOnlyOnce("error: route notify: ").contains("(crawl 1 stays written)");
            assertThat(lab.methods()).containsExactly("xrd");
            assertThat(Probes.status(service.url(), "ready")).isEqualTo(200);
        }
    }

    private static Map<String, String> shipped(String variable, String value) {
        return Map.of("GRAZER_ROUTES", Path.of("routes").toAbsolutePath().toString(), variable, value);
    }

    private void awaitRooms(Running service, String... rooms) {
        eventually().untilAsserted(() -> assertThat(rooms()).as(service.log()).containsExactly(rooms));
    }

    private List<String> rooms() {
        return lab.values(".grazer", "room");
    }
}
