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
import org.apache.camel.Endpoint;
import org.apache.camel.builder.RouteBuilder;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatcherTest {
    /** Java keeps 512 events for a folder, and then only the fact that there were more. */
    private static final int FLOOD = 1500;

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
            RouteBuilder.addRoutes(
                    engine.context(),
                    routes -> routes.from("direct:heard")
                            .process(exchange ->
                                    ((List<?>) exchange.getIn().getBody()).forEach(path -> hear((Path) path))));
            Endpoint destination = engine.context().getEndpoint("direct:heard");
            engine.context()
                    .addRoutes(new Watcher(
                            "lab", root, new Sightings(Duration.ZERO), destination, rarePolls, Warnings.IGNORE));
            awaitHeard(List.of(root));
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

    /** The file "stall" holds up the thread that takes the events. */
    private void hear(Path path) {
        heard.add(path);
        if (path.endsWith("stall")) {
            floodIsOver.join();
        }
    }

    private void awaitHeard(List<Path> paths) {
        Awaitility.await()
                .atMost(Duration.ofSeconds(90))
                .untilAsserted(() -> assertThat(paths).allMatch(heard::contains));
    }
}
