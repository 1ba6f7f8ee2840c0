package dev.grazer.following;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import dev.grazer.Slow;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The three laws, on random histories of edits, renames, swaps, links, unmounts, two sources, edits by hand, restored
 * backups, pending runs and runs that are cut off. {@code -Dseeds=200} looks further.
 */
@Slow
@ParameterizedClass
@MethodSource("seeds")
class FollowingLawsTest {
    private static final int STEPS = 20;
    private static final String[] MIRROR = {"--mirror", "--max-deletes=100%", "--keep-going"};

    private final List<String> trail = new ArrayList<>();
    private final Map<CrawledStore, String> pendingRuns = new HashMap<>();

    @Parameter
    long seed;

    @TempDir
    Path folder;

    private Random random;
    private RandomHistory history;

    @AutoClose
    private CrawledStore store;

    @FunctionalInterface
    private interface Event {
        void befall(CrawledStore target) throws SQLException;
    }

    static LongStream seeds() {
        return LongStream.rangeClosed(Long.getLong("firstSeed", 1), Long.getLong("seeds", 3));
    }

    @BeforeEach
    void start() throws IOException, SQLException {
        System.setProperty("grazer.limit.server-pause-milliseconds", "1");
        random = new Random(seed * 7919);
        history = new RandomHistory(folder, random);
        store = filled("store");
    }

    @AfterEach
    void end() {
        System.clearProperty("grazer.limit.server-pause-milliseconds");
    }

    @Test
    void skippingChangesNothing() throws IOException, SQLException {
        try (CrawledStore full = filled("full")) {
            for (int step = 0; step < STEPS; step++) {
                Event event = anyEvent(true);
                event.befall(store);
                event.befall(full);
                LabFiles lab = history.anyLab();
                String mirror = random.nextBoolean() ? "--mirror" : "--no-mirror";
                trail.add("crawl " + lab.folder.getFileName() + " " + mirror);

                assertThat(store.tryCrawl(lab, mirror, "--keep-going").code())
                        .as("%s", trail)
                        .isEqualTo(full.tryCrawl(lab, mirror, "--keep-going", "--full")
                                .code());
                assertThat(store.graph()).as("%s", trail).isEqualTo(full.graph());
            }
        }
    }

    @Test
    void aMirrorForgetsItsHistory() throws IOException, SQLException {
        for (int step = 1; step <= STEPS; step++) {
            anyEvent(false).befall(store);
            anyCrawl();
            if (step % 4 == 0) {
                history.mend();
                trail.add("mirror both");
                store.crawl(history.ship, MIRROR);
                store.crawl(history.shore, MIRROR);

                assertThat(store.graph()).as("%s", trail).isEqualTo(store.freshGraph(history.ship, history.shore));
            }
        }
    }

    @Test
    void undoIsExact() throws IOException, SQLException {
        int undone = 0;
        for (int step = 0; step < STEPS; step++) {
            anyEvent(true).befall(store);
            Object before = store.isServer() ? store.graph() : store.export();
            JsonNode crawl = anyCrawl().path("crawl");
            if (crawl.isNumber() && (undone == 0 || random.nextBoolean())) {
                trail.add("undo");
                if (store.cutOff(random.nextInt(4), random.nextBoolean(), () -> store.run("undo", crawl))
                                .code()
                        != 0) {
                    trail.add("again");
                    store.run("undo", crawl).json();
                }
                undone++;

                assertThat(store.isServer() ? store.graph() : store.export())
                        .as("%s", trail)
                        .isEqualTo(before);
            }
        }
        assertThat(undone).isPositive();
    }

    private CrawledStore filled(String name) throws SQLException {
        CrawledStore filled = new CrawledStore(folder.resolve(name), seed % 3 == 0);
        filled.crawl(history.ship);
        filled.backUp();
        return filled;
    }

    /** The report; missing if the crawl failed as a whole. */
    private JsonNode anyCrawl() throws IOException {
        LabFiles lab = history.anyLab();
        String[] options = random.nextBoolean() ? MIRROR : new String[] {"--keep-going"};
        trail.add("crawl " + lab.folder.getFileName() + " " + options[0]);
        return Grazer.JSON.readTree(store.tryCrawl(lab, options).out());
    }

    /** Changes the files, and chooses what happens to the store before the next crawl. */
    private Event anyEvent(boolean withPeople) throws IOException {
        trail.add(history.change());
        LabFiles lab = history.anyLab();
        String key = history.anyKey();
        String property = random.nextBoolean() ? "remark" : "shelf";
        int writes = random.nextInt(3);
        boolean reachesServer = random.nextBoolean();
        return switch (random.nextInt(12)) {
            case 0, 1 ->
                named("edit " + property + " of " + key, target -> {
                    if (withPeople) {
                        target.editByHand(key, property, "by hand");
                    }
                });
            case 2 -> named("back up", CrawledStore::backUp);
            // A server's ledger is no part of its backup, and knows nothing of what that brings back.
            case 3 ->
                named("restore", target -> {
                    if (withPeople || !target.isServer()) {
                        target.restoreBackup();
                    }
                });
            case 4, 5 -> named("hold back " + lab.folder.getFileName(), target -> holdBack(target, lab));
            case 6, 7 ->
                named("authorize", target -> target.run("authorize", pendingRuns.getOrDefault(target, "none")));
            case 8, 9 ->
                named(
                        "cut off " + lab.folder.getFileName() + " at " + writes + " " + reachesServer,
                        target -> cutOff(target, lab, writes, reachesServer));
            default -> target -> {};
        };
    }

    private Event named(String name, Event event) {
        trail.add(name);
        return event;
    }

    private void holdBack(CrawledStore target, LabFiles lab) {
        Matcher run = Pattern.compile("\"run_id\": ?\"(.+?)\"")
                .matcher(target.tryCrawl(lab, "--mirror", "-s", "insert").out());
        if (run.find()) {
            pendingRuns.put(target, run.group(1));
        }
    }

    private static void cutOff(CrawledStore target, LabFiles lab, int writes, boolean reachesServer)
            throws SQLException {
        JsonNode before = target.export();
        int code = target.cutOff(writes, reachesServer, () -> target.tryCrawl(lab, "--mirror"))
                .code();
        if (code != 0 && !target.isServer()) {
            assertThat(target.export()).as("after a crawl that was cut off").isEqualTo(before);
        }
    }
}
