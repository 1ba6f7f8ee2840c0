package dev.grazer.service;

import static dev.grazer.service.Running.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import dev.grazer.Slow;
import dev.grazer.cli.Main;
import dev.grazer.conformance.Canonical;
import dev.grazer.scan.FileTimes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service as a process of its own, which is killed and stopped while experiments keep arriving. */
@Slow
class ProcessTest {
    private static final int KILLS = 20;
    private static final int FRAMES = 4;

    private static SharedClasses classes;

    @TempDir
    Path folder;

    private final Random random = new Random(6);
    private final ScheduledExecutorService instrument = Executors.newSingleThreadScheduledExecutor();
    private final AtomicInteger experiments = new AtomicInteger(1);
    private Lab lab;
    private Process service;

    @BeforeAll
    static void shareClasses(@TempDir Path archive) {
        classes = new SharedClasses(archive);
    }

    @BeforeEach
    void makeLab() {
        lab = Lab.in(folder).write("config/application.properties", "camel.main.jmxEnabled = false");
    }

    @AfterEach
    void endAll() throws InterruptedException {
        instrument.shutdownNow();
        service.destroyForcibly().waitFor();
    }

    @Test
    void killsAtRandomMomentsLoseAndDoubleNothing() throws Exception {
        int killsInCrawls = 0;
        for (int kill = 0; kill < KILLS; kill++) {
            start();
            ScheduledFuture<?> arrivals = instrument.scheduleWithFixedDelay(this::drop, 0, 150, TimeUnit.MILLISECONDS);
            awaitMoment(kill);
            assertThat(service.isAlive()).as(log()).isTrue();
            service.destroyForcibly().waitFor();
            arrivals.cancel(false);
            assertThat(log()).doesNotContain("error:");
            killsInCrawls += lastLine().contains(": crawling ") ? 1 : 0;
        }
        instrument.submit(this::drop).get();
        assertThat(killsInCrawls).isGreaterThanOrEqualTo(KILLS / 4);
        assertThat(lab.methods()).as("what the killed runs wrote").isNotEmpty();

        try (Running last = Running.lab(lab, Map.of())) {
            last.awaitLog("0 failed, 0 waiting");
        }

        assertThat(Grazer.in(folder).run("crawl", "lab", "--store", "clean").code())
                .isZero();
        assertThat(lab.methods()).hasSize(experiments.get());
        assertThat(records(".grazer")).isEqualTo(records("clean"));
    }

    @Test
    void sigtermEndsTheBatchInHand() throws Exception {
        IntStream.range(0, 200).forEach(unused -> drop());
        start();
        spinUntil(() -> log().contains(": crawling "));

        service.destroy();

        assertThat(service.waitFor()).as(log()).isZero();
        assertThat(log())
                .containsSubsequence(": crawling ", "Stopping.", " inserted, ")
                .doesNotContain("error:");
        assertThat(lab.methods()).hasSize(experiments.get());
    }

    /** Half of the kills follow a write to the store's journal, and the others come at any time after a crawl began. */
    private void awaitMoment(int kill) throws Exception {
        int crawl = 1 + random.nextInt(2);
        spinUntil(() -> log().split(": crawling ", -1).length > crawl);
        if (kill % 2 == 0) {
            Path journal = folder.resolve(".grazer/store.sqlite-wal");
            FileTimes before = FileTimes.of(journal);
            spinUntil(() -> !FileTimes.of(journal).equals(before));
            LockSupport.parkNanos(random.nextInt(2_000_000));
        } else {
            LockSupport.parkNanos(
                    Duration.ofMillis(random.nextInt(crawl == 1 ? 600 : 100)).toNanos());
        }
    }

    private void spinUntil(Callable<Boolean> condition) {
        eventually()
                .pollInterval(Duration.ofMillis(1))
                .failFast(() -> assertThat(service.isAlive()).as(log()).isTrue())
                .untilAsserted(() -> assertThat(condition.call()).as(log()).isTrue());
    }

    /** Files arrive one by one, so a crawl may see a part of an experiment. */
    private void drop() {
        int run = experiments.incrementAndGet();
        String path = "project" + run % 3 + "/run" + run;
        IntStream.range(0, FRAMES).forEach(frame -> lab.write("lab/data/" + path + "/" + frame + ".dat", "frame"));
        lab.write("meta.json", "{\"method\": \"m" + run + "\"}");
        assertThat(folder.resolve("meta.json")
                        .toFile()
                        .renameTo(lab.data(path + "/meta.json").toFile()))
                .isTrue();
    }

    private void start() throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(classes.java());
        builder.command().add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
        builder.command().addAll(List.of(Main.class.getName(), "run", "lab", "--store", ".grazer", "--port", "0"));
        builder.environment().putAll(Running.QUICK);
        service = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    private String lastLine() throws IOException {
        return log().lines().reduce("", (earlier, later) -> later);
    }

    private List<String> records(String store) {
        JsonNode export = Grazer.in(folder)
                .run("export", "--store", store, "--format", "json")
                .json();
        return Canonical.records(export, 3).stream().sorted().toList();
    }
}
