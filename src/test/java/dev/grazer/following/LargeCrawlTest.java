package dev.grazer.following;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Crawls of several batches, which are staged in a temporary file and written behind the planner. */
class LargeCrawlTest {
    private static final String STAGING = "grazer.limit.staging-bytes";
    private static final int ROWS = 2_500;

    private LabFiles lab;

    @AutoClose
    private CrawledStore store;

    @BeforeEach
    void writeTable(@TempDir Path folder) {
        System.setProperty(STAGING, "1");
        lab = new LabFiles(folder.resolve("lab")).cores(rows(ROWS));
        store = new CrawledStore(folder, false);
    }

    @AfterEach
    void restoreLimit() {
        System.clearProperty(STAGING);
    }

    private static String[] rows(int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> "K" + n + "," + (n * 7 % 100) / 4.0 + ",Kern " + (n % 50) + " ü")
                .toArray(String[]::new);
    }

    private String count(String condition) {
        return store.text("query", "COUNT RECORD Core" + condition).out().strip();
    }

    @Test
    void everyValueIsIndexed() {
        store.crawl(lab.dive("1", "calm", "K2400"));

        assertThat(Stream.of(
                                "",
                                " WITH length = 0.25",
                                " WITH length >= 20",
                                " WITH remark = 'kern 7 Ü'",
                                " WITH code = K2499")
                        .map(this::count))
                .containsExactly("2500", "25", "500", "50", "1");
    }

    @Test
    void oneMoreRowIsOneWrite() {
        store.crawl(lab);

        JsonNode report = store.crawl(lab.cores(rows(ROWS + 1)));

        assertThat(report.at("/types/Core").toString()).contains("\"inserted\":1,\"updated\":0,\"unchanged\":" + ROWS);
    }

    @Test
    void aFailureBehindThePlannerIsReportedAndLeavesNothing() throws SQLException {
        store.crawl(lab.cores(rows(1)));
        JsonNode before = store.export();
        lab.cores(rows(ROWS));

        assertThat(store.cutOff(1, false, () -> store.tryCrawl(lab)).fault()).contains("cut off");

        assertThat(store.export()).isEqualTo(before);
        assertThat(count(" WITH length >= 0")).isEqualTo("1");
    }

    @Test
    void anUndoAndAMirrorTakeManyBatches() throws IOException {
        store.crawl(lab);
        JsonNode before = store.export();

        JsonNode mirror = store.crawl(lab.cores(rows(10)), "--mirror", "--max-deletes=100%");
        assertThat(store.graph()).isEqualTo(store.freshGraph(lab));
        store.run("undo", mirror.get("crawl")).json();

        assertThat(store.export()).isEqualTo(before);
        assertThat(count(" WITH length >= 20")).isEqualTo("500");
    }
}
