package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SearchCommandTest {
    private Grazer grazer;

    @BeforeAll
    void crawlTheExample(@TempDir Path folder) {
        grazer = Grazer.in(folder);
        assertThat(grazer.run("crawl", Path.of("examples/lab").toAbsolutePath().toString())
                        .code())
                .isZero();
    }

    @Test
    void wordsFindRecordsAndFiles() {
        assertThat(grazer.run("search", "tin-01", "--format", "json").values("code"))
                .startsWith("\"TIN-01\"");
        assertThat(grazer.run("search", "peak", "NITRIDE").out().lines())
                .hasSize(2)
                .allMatch(line -> line.matches("#\\d+ +File  .*nitride-coatings/.*/peak-\\d+\\.xy"));
        assertThat(grazer.run("search", "nowhere", "--format", "json").json().get("records"))
                .isEmpty();
        assertThat(grazer.run("search", " ").code()).isEqualTo(2);
    }

    @Test
    void queryIsRunAsOneUnlessItIsInQuotes() {
        assertThat(grazer.run("search", "count", "Project").out()).isEqualTo("2\n");
        assertThat(grazer.run("search", "\"count Project\"").err()).contains("0 results");
    }

    @Test
    void queryIsSortedBeforeItIsCut() {
        assertThat(grazer.run(
                                "query",
                                "SELECT code FROM Sample",
                                "--sort",
                                "-thickness",
                                "--limit",
                                "2",
                                "--format",
                                "csv")
                        .out())
                .isEqualTo("code\r\nTIN-02\r\nAZO-01\r\n");
        assertThat(grazer.run("query", "FIND Sample", "--sort", "thicknes").fault())
                .contains("did you mean \"thickness\"?");
    }

    @Test
    void orderByGetsAHint() {
        assertThat(grazer.run("query", "FIND Sample ORDER BY thickness DESC LIMIT 3")
                        .err())
                .contains("a query has no ORDER BY", "use --sort \"thickness\" --descending --limit 3");
    }
}
