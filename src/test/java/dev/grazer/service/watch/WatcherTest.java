package dev.grazer.service.watch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.scan.routes.Engine;
import dev.grazer.text.Warnings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.camel.Endpoint;
import org.apache.camel.builder.RouteBuilder;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatcherTest {
    /** Java keeps 512 events for a folder, and then only the fact that there were more. */
    private static final int FLOOD = 1500;

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @TempDir
    Path root;

    private final Set<Path> heard = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Boolean> floodIsOver = new CompletableFuture<>();

    @Test
    void changesWhoseEventsOverflowAreReportedWithoutWaitingForTheNextPoll() throws Exception {
        Path edited = Files.writeString(root.resolve("edited"), "old");
        Path deleted = Files.createFile(root.resolve("deleted"));
        Watcher.Options rarePolls = new Watcher.Options(Duration.ofDays(1), true);
        try (Engine engine = Engine.start()) {
            watch(engine, rarePolls, Warnings.IGNORE);
            awaitHeard(List.of(Files.createFile(root.resolve("stall"))));

            List<Path> changed = new ArrayList<>(List.of(edited, deleted));
            for (int i = 0; i < FLOOD; i++) {
                changed.add(Files.createFile(root.resolve(i + ".dat")));
            }
            Files.writeString(edited, "newer");
            Files.delete(deleted);
            changed.add(Files.createDirectory(root.resolve("late")));
            floodIsOver.complete(true);

            awaitHeard(changed);
            awaitHeard(List.of(Files.createFile(root.resolve("late/inner"))));
        } finally {
            floodIsOver.complete(true);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void changeThatIsLostForLackOfMemoryHasTheWholeFolderReported(boolean byEvents) throws Exception {
        Watcher.Options options = new Watcher.Options(byEvents ? Duration.ofDays(1) : Duration.ofMillis(20), byEvents);
        List<String> warnings = new CopyOnWriteArrayList<>();
        try (Engine engine = Engine.start()) {
            Watcher watcher = watch(engine, options, warnings::add);
            heard.clear();

            Files.createFile(root.resolve("too large"));

            awaitHeard(List.of(root));
            awaitHeard(List.of(Files.createFile(root.resolve("next"))));
            assertThat(watcher.isAlive()).isTrue();
            assertThat(warnings).singleElement().asString().contains("has failed, and is repeated", "OutOfMemoryError");
        }
    }

    @Test
    void pollsGoOnAfterAnErrorAndAreNotAliveWhileOneIsStuck() {
        CompletableFuture<Throwable> told = new CompletableFuture<>();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        PacedPolls polls =
                new PacedPolls("polls", Duration.ofMillis(20), Duration.ofMillis(20), () -> {}, told::complete);
        polls.scheduleTask(() -> {
            if (!told.isDone()) {
                throw new OutOfMemoryError();
            }
            heard.add(root);
            released.join();
        });
        polls.startScheduler();
        try {
            awaitHeard(List.of(root));
            assertThat(told.join()).isInstanceOf(OutOfMemoryError.class);
            Awaitility.await().atMost(PATIENCE).until(() -> !polls.isAlive());

            released.complete(true);
            Awaitility.await().atMost(PATIENCE).until(polls::isAlive);
        } finally {
            released.complete(true);
            polls.unscheduleTask();
        }
    }

    /** Returns when the first poll has ended. */
    private Watcher watch(Engine engine, Watcher.Options options, Warnings warnings) throws Exception {
        RouteBuilder.addRoutes(
                engine.context(),
                routes -> routes.from("direct:heard")
                        .errorHandler(routes.noErrorHandler())
                        .process(Engine.step(exchange ->
                                ((List<?>) exchange.getIn().getBody()).forEach(path -> hear((Path) path)))));
        Endpoint destination = engine.context().getEndpoint("direct:heard");
        Watcher watcher = new Watcher("lab", root, new Sightings(Duration.ZERO), destination, options, warnings);
        engine.context().addRoutes(watcher);
        awaitHeard(List.of(root));
        return watcher;
    }

    /** The file "stall" holds up the thread that takes the events. */
    private void hear(Path path) {
        if (path.endsWith("too large")) {
            throw new OutOfMemoryError();
        }
        heard.add(path);
        if (path.endsWith("stall")) {
            floodIsOver.join();
        }
    }

    private void awaitHeard(List<Path> paths) {
        Awaitility.await()
                .atMost(PATIENCE)
                .untilAsserted(() -> assertThat(paths.stream().filter(path -> !heard.contains(path)))
                        .isEmpty());
    }
}
