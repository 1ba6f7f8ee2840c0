package dev.grazer.service.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.Slow;
import dev.grazer.cli.Main;
import dev.grazer.service.Child;
import dev.grazer.service.Probes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One broker and four services, each a process. The tests share them, so those that end processes come last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Slow
class ScaleOutTest {
    private static final String SCANNED = "scanning (\\d+) unit";
    private static final String READ_BY_WRITER = "and read (\\d+) here";
    private static final int LARGEST_DEAD_LETTER = 4096;
    private static final List<Child> children = new ArrayList<>();

    @TempDir
    static Path folder;

    private static Shelf shelf;
    private static Broker broker;
    private static Child writer;
    private static List<Child> workers;

    @BeforeAll
    static void start() throws Exception {
        shelf = Shelf.in(folder).method("p/run0", "xrd");
        broker = new Broker(folder);
        broker.awaitStart();
        broker.createTopic("grazer.requests", 10 * LARGEST_DEAD_LETTER);
        broker.createTopic("grazer.dead-letters", LARGEST_DEAD_LETTER);
        writer = run("writer", "writer");
        workers = List.of(run("worker", "worker1"), run("worker", "worker2"));
        run("lister", "lister");
        eventually(() -> assertThat(children).allMatch(child -> child.log().contains("Serving")));
        eventually(() -> assertThat(broker.busyMembers("grazer.units.readers")).isEqualTo(2));
        awaitStoreOfCleanCrawl();
    }

    @AfterAll
    static void stop() {
        children.forEach(Child::kill);
        broker.close();
    }

    @Test
    @Order(1)
    void workersReadAndTheWriterStoresWhatACleanCrawlWould() throws Exception {
        dropProject("r", 30);
        awaitStoreOfCleanCrawl();

        assertThat(shelf.stored("writer")).hasSize(3 + 1 + 30 * 3);
        assertThat(workers).allSatisfy(worker -> assertThat(worker.sum(SCANNED)).isPositive());
        assertThat(writer.sum("took (\\d+) unit")).isGreaterThan(30);
        assertThat(writer.sum(READ_BY_WRITER)).as(writer.log()).isZero();
        assertThat(broker.messages("grazer.units")).anyMatch(unit -> unit.key().equals("lab/r/run7"));
    }

    @Test
    @Order(2)
    void editsOfInnerAndOuterUnitsArrive() throws Exception {
        shelf.method("r/run3", "edited").aim("p", "another aim");
        Files.delete(shelf.data("r/run4/a.dat"));
        List<String> clean = shelf.cleanCrawl("clean");

        eventually(() -> assertThat(shelf.stored("writer")).isEqualTo(clean));
        assertThat(clean.toString()).contains("edited", "another aim");
    }

    @Test
    @Order(3)
    void secondWriterIsRefusedAlthoughItHasAnotherFolder() throws Exception {
        Child second = run("writer", "second-writer");

        eventually(() -> assertThat(second.process().isAlive()).isFalse());
        assertThat(second.process().exitValue()).isEqualTo(1);
        assertThat(second.log()).contains("error: another writer already takes the results in grazer.results");
        assertThat(writer.process().isAlive()).isTrue();
    }

    @Test
    @Order(4)
    void crawlMessageIsAnsweredUnderItsKeyOnceTheReplyTopicExists() throws Exception {
        broker.send("grazer.requests", "good", "{\"source\": \"lab\", \"path\": \"p/run0\", \"full\": true}");
        broker.send("grazer.requests", "bad", "{\"source\": \"lab\", \"path\": \"../cfood.yml\"}");
        eventually(() -> assertThat(writer.log())
                .contains("cannot send to the topic grazer.replies (grazer.kafka.replies)", "does that topic exist?"));

        broker.createTopic("grazer.replies", LARGEST_DEAD_LETTER);

        eventually(() -> assertThat(broker.messages("grazer.replies"))
                .map(reply -> reply.key() + " "
                        + Grazer.JSON.readTree(reply.value()).path("state").asText())
                .containsExactly("good done", "bad rejected"));
        assertThat(broker.deadLetters().get("bad")).contains("../cfood.yml\"} | the path");
        eventually(() -> assertThat(broker.lag("grazer", "grazer.requests")).isZero());
    }

    @Test
    @Order(5)
    void badUnitsAndResultsGoToTheDeadLetters() throws Exception {
        broker.send("grazer.units", "outside", "{\"source\": \"lab\", \"path\": \"../..\"}");
        broker.send("grazer.units", "unknown", "{\"source\": \"attic\", \"path\": \"p\"}");
        broker.send("grazer.results", "noise", "hello");

        eventually(() -> assertThat(broker.deadLetters()).containsKeys("outside", "unknown", "noise"));
        Map<String, String> letters = broker.deadLetters();
        assertThat(letters.get("outside")).contains("is not one inside the source's data folder");
        assertThat(letters.get("unknown")).contains("unknown source \"attic\"; the sources are: lab");
        assertThat(letters.get("noise")).startsWith("hello | the message is not a result in format " + Output.FORMAT);
        awaitAllCommitted();
    }

    @Test
    @Order(5)
    void deadLetterThatIsTooLargeIsCutAndHoldsUpNothing() throws Exception {
        String large = "x".repeat(2 * LARGEST_DEAD_LETTER);
        broker.send("grazer.requests", "large request", large);
        broker.send("grazer.requests", "behind", "{\"source\": \"lab\"}");
        broker.send("grazer.units", "large unit", large);

        eventually(() -> assertThat(broker.messages("grazer.replies"))
                .anyMatch(reply -> reply.key().equals("behind")));
        awaitAllCommitted();
        for (String key : List.of("large request", "large unit")) {
            assertThat(broker.deadLetters().get(key))
                    .startsWith("x".repeat(512) + " | ")
                    .endsWith("(cut from 8192 bytes)");
        }
    }

    @Test
    @Order(6)
    void unitsOfAKilledWorkerGoToTheOther() throws Exception {
        Child victim = workers.get(0);
        int scanned = victim.sum(SCANNED);
        int readByWriter = writer.sum(READ_BY_WRITER);
        dropProject("s", 300);
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(2))
                .until(() -> victim.sum(SCANNED) > scanned);
        victim.kill();

        assertThat(broker.lag("grazer.units.readers", "grazer.units")).isPositive();
        awaitStoreOfCleanCrawl();
        assertThat(writer.sum(READ_BY_WRITER)).as(writer.log()).isEqualTo(readByWriter);
    }

    @Test
    @Order(7)
    void eachRoleEndsCleanlyOnSigterm() {
        List<Child> running =
                children.stream().filter(child -> child.process().isAlive()).toList();
        running.forEach(child -> child.process().destroy());

        assertThat(running).hasSize(3).allSatisfy(child -> {
            assertThat(child.process().waitFor()).as(child.log()).isZero();
            assertThat(child.log()).doesNotContain("while stopping");
        });
    }

    @Test
    @Order(8)
    void workerWhoseBrokerIsGoneSaysSoAndIsNotReady() throws Exception {
        Child worker = run("worker", "last-worker");
        eventually(() -> assertThat(health(worker, "ready")).isEqualTo(200));

        broker.close();

        eventually(() -> assertThat(health(worker, "ready")).isEqualTo(503));
        assertThat(worker.log()).contains("error: Kafka at " + broker.address() + " cannot be used");
        assertThat(health(worker, "live")).isEqualTo(200);
    }

    private static int health(Child service, String probe) {
        return Probes.status(service.url(), probe);
    }

    /** In one move, so that no result is out of date by the time it arrives. */
    private static void dropProject(String name, int runs) throws IOException {
        Shelf aside = new Shelf(folder.resolve("aside")).aim(name, "dropped");
        for (int i = 0; i < runs; i++) {
            String run = name + "/run" + i;
            aside.method(run, "method " + i).write(run + "/a.dat", "a").write(run + "/b.dat", "b");
        }
        Files.move(aside.data(name), shelf.data(name));
    }

    private static void awaitStoreOfCleanCrawl() {
        List<String> clean = shelf.cleanCrawl("clean");
        eventually(() -> assertThat(shelf.stored("writer")).isEqualTo(clean));
        awaitAllCommitted();
    }

    private static void awaitAllCommitted() {
        for (String topic : List.of("grazer.units", "grazer.results")) {
            eventually(() -> assertThat(broker.lag(topic + ".readers", topic)).isZero());
        }
    }

    private static Child run(String role, String name) throws IOException {
        Map<String, String> settings = Map.of(
                "GRAZER_ROLE", role,
                "GRAZER_KAFKA_BROKERS", broker.address(),
                "GRAZER_KAFKA_SESSION_TIMEOUT", "5s",
                "GRAZER_SETTLE", "200ms",
                "GRAZER_POLL", "500ms");
        Child child =
                Child.start(folder, name, settings, Main.class.getName(), "run", "lab", "--port=0", "--store", name);
        children.add(child);
        return child;
    }

    private static void eventually(ThrowingRunnable assertion) {
        try {
            Awaitility.await()
                    .atMost(Duration.ofMinutes(3))
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(500))
                    .ignoreExceptions()
                    .untilAsserted(assertion);
        } catch (RuntimeException e) {
            String logs = children.stream()
                    .map(child -> "\n" + child.output().getFileName() + "\n" + child.log())
                    .collect(Collectors.joining());
            throw new AssertionError(e.getMessage() + logs, e);
        }
    }
}
