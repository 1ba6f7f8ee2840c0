package dev.grazer.following;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A store that Grazer wrote in format 1, while its files drifted: core C and the remark of A were removed, and dive 1
 * became dive 7. Another source gave core F, and a new length of B is pending. Those files never change.
 */
class FormatOneTest {
    private static final Path FIXTURE = Path.of("src/test/resources/stores/format-1-drifted");
    private static final String WRITTEN_IN = "/tmp/" + "x".repeat(115);
    private static final String RUN = "01f6fa09-74d0-4fa1-9d83-3b796218be47";

    private Path folder;
    private LabFiles lab;
    private LabFiles other;

    @AutoClose
    private CrawledStore store;

    @BeforeEach
    void moveHere(@TempDir Path top) throws IOException {
        // The files hold absolute paths, which can be exchanged for others of the same length.
        folder = top.resolve("x".repeat(WRITTEN_IN.length() - top.toString().length() - 1));
        lab = new LabFiles(folder.resolve("lab"))
                .cores("A,10,", "B,20,silty")
                .dive("7", "calm", "A")
                .write("dive_7/top.jpg", "pixels")
                .dive("2", "windy", "B");
        other = new LabFiles(folder.resolve("other")).write("core.json", "{\"code\": \"F\", \"length\": 5}");
        store = new CrawledStore(folder, false);
        copy("store.sqlite", "store/");
        copy("state.sqlite", "store/");
        copy(RUN + ".jsonl", "home/.local/state/grazer/pending/");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theFirstMirrorRemovesJustWhatIsStale(boolean hasState) throws IOException {
        if (!hasState) {
            Files.delete(folder.resolve("store/state.sqlite"));
        }
        long kept = store.id("A");

        JsonNode report = store.crawl(lab, "--mirror");

        assertThat(report.get("deleted").asInt()).isEqualTo(3);
        assertThat(store.graph()).isEqualTo(store.freshGraph(lab, other));
        assertThat(store.id("A")).isEqualTo(kept);
    }

    @Test
    void aPlainCrawlKeepsAllAndCountsWhatIsStale() {
        JsonNode before = store.export();

        assertThat(store.crawl(lab).get("stale")).hasToString("{\"records\":3,\"values\":1}");
        assertThat(store.export()).isEqualTo(before);
    }

    @Test
    void whatAPersonAddedOutlivesTheFirstMirror() {
        store.editByHand("C", "shelf", "top");

        store.crawl(lab, "--mirror");

        assertThat(store.value("C", "shelf")).isEqualTo("top");
    }

    @Test
    void aPendingRunIsShownAndWritten() {
        assertThat(store.text("show", RUN).out()).contains("20.0 cm -> 25.0 cm");

        store.run("authorize", RUN).json();

        assertThat(store.value("B", "length")).isEqualTo("25.0");
    }

    private void copy(String name, String into) throws IOException {
        String content = Files.readString(FIXTURE.resolve(name), StandardCharsets.ISO_8859_1);
        Grazer.in(folder)
                .file(
                        into + name,
                        content.replace(WRITTEN_IN, folder.toString()).getBytes(StandardCharsets.ISO_8859_1));
    }
}
