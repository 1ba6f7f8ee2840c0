package dev.grazer.service;

import static dev.grazer.service.Running.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The mirror, its brake and undo, under a running service. */
@Slow
class MirroringTest {
    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void makeLab() {
        lab = Lab.in(folder).experiment("p/run2", "sem");
    }

    @Test
    void withoutTheSettingADeletedFolderIsOnlyCountedAsStale() throws IOException {
        lab.write("lab/data/p/stray.txt", "");
        try (Running service = Running.lab(lab, Map.of())) {
            service.awaitMethods(lab, "xrd", "sem");

            remove("p/run2");

            awaitMetric(service, "grazer_stale_records", 1);
            awaitMetric(service, "grazer_unmatched", 1);
            assertThat(lab.methods()).containsExactly("sem", "xrd");
        }
    }

    @Test
    void mirrorDeletesALittleAndLeavesMuchToBeAuthorised() throws Exception {
        IntStream.range(0, 12).forEach(run -> lab.experiment("many/run" + run, "many"));
        Map<String, String> settings =
                Map.of("GRAZER_SOURCE_LAB_MIRROR", "true", "GRAZER_SOURCE_LAB_MAX_DELETES", "11");
        try (Running service = Running.lab(lab, settings)) {
            service.awaitLog("16 inserted");

            remove("p/run2");
            awaitMetric(service, "grazer_deleted_total", 1);
            assertThat(lab.methods()).doesNotContain("sem");

            remove("many");
            awaitMetric(service, "grazer_pending_deletes", 13);
            lab.experiment("p/run3", "tem");
            service.awaitLog("1 inserted");
            assertThat(lab.methods()).hasSize(14);

            List<String> runs = Pattern.compile("\"grazer authorize (\\S+)\"")
                    .matcher(service.log())
                    .results()
                    .map(match -> match.group(1))
                    .toList();
            assertThat(runs).as("one run for the same removals").hasSize(1);
            succeed("authorize", runs.get(0));
            assertThat(lab.methods()).containsExactly("tem", "xrd");
            Running.source("lab").crawl();
            awaitMetric(service, "grazer_pending_deletes", 0);
        }
    }

    @Test
    void undoPausesTheSourceAcrossARestartUntilItIsResumed() throws Exception {
        try (Running service = Running.lab(lab, Map.of())) {
            service.awaitLog("3 inserted");
            succeed("undo", "1");

            lab.experiment("p/run3", "tem");

            service.awaitLog("lab: paused, since a crawl was undone");
            awaitMetric(service, "grazer_paused", 1);
        }
        try (Running service = Running.lab(lab, Map.of())) {
            service.awaitLog("lab: paused, since a crawl was undone");
            assertThat(lab.methods()).isEmpty();
            assertThat(Probes.status(service.url(), "ready")).isEqualTo(200);

            Running.source("lab").resume();

            service.awaitMethods(lab, "xrd", "sem", "tem");
            assertThat(Running.source("lab").isPaused()).isFalse();
        }
    }

    /** In one move, so that no crawl sees a part of it. */
    private void remove(String path) throws IOException {
        Files.move(lab.data(path), Files.createTempDirectory(folder, "bin").resolve("removed"));
    }

    private void succeed(String... arguments) {
        Grazer.Result result =
                Grazer.in(folder).withVariable("HOME", folder.toString()).run(arguments);
        assertThat(result.code()).as(result.err()).isZero();
    }

    private static void awaitMetric(Running service, String name, int value) {
        eventually()
                .untilAsserted(
                        () -> assertThat(service.get("/metrics").body().lines().filter(line -> line.startsWith(name)))
                                .as(service.log())
                                .containsExactly(name + "{source=\"lab\"} " + value + ".0"));
    }
}
