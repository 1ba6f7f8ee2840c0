package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrawlCommandTest {
    private static final Path EXAMPLE = Path.of("examples/lab").toAbsolutePath();

    @TempDir
    Path folder;

    private Grazer grazer;

    @BeforeEach
    void writeLab() {
        grazer = Grazer.in(folder)
                .file("lab/cfood.yml", InSampleLab.CFOOD)
                .file("lab/identifiables.yml", "Sample: [name]")
                .file("lab/model.yml", "Sample: {recommended_properties: {count: {datatype: INTEGER}}}")
                .file("lab/data/a.json", "{\"name\": \"a\", \"count\": 1}");
    }

    @Test
    void exampleFillsTheStoreAndIsUnchangedFromAnyWorkingDirectory() {
        Grazer.Result first = grazer.run("crawl", EXAMPLE.toString());
        Grazer.Result second = Grazer.in(EXAMPLE)
                .run("crawl", ".", "--store", folder.resolve(".grazer").toString());

        assertThat(first.err() + second.err()).isEmpty();
        assertThat(first.out())
                .containsPattern("Diffraction +3 +0 +0 +0")
                .endsWith("38 inserted, 0 updated, 0 unchanged\n");
        assertThat(second.out()).endsWith("0 inserted, 0 updated, 38 unchanged\n");
    }

    @Test
    void dryRunShowsThePlanAndMakesNoStore() {
        JsonNode report = grazer.run("crawl", "lab", "-n", "-s", "insert", "--format", "json")
                .json();

        assertThat(report.toString()).startsWith("""
                {"inserted":0,"updated":0,"unchanged":0,"planned":{"inserts":1,"updates":0},"failed":0,"dry_run":true""");
        assertThat(grazer.run("crawl", "lab", "-n").out())
                .contains("to insert", "Dry run: 1 insert and 0 updates planned.");
        assertThat(grazer.run("crawl", "lab", "-s", "retrieve").out())
                .contains("1 insert and 0 updates pending", "0 inserted");
        assertThat(folder.resolve(".grazer")).doesNotExist();
    }

    @Test
    void badInputLeavesANewStoreWithoutRecordsOrModel() {
        grazer.file("lab/data/b.json", "{\"name\": \"a\", \"count\": 2}");

        assertThat(grazer.run("crawl", "lab").fault()).contains("lab/data/b.json: merge conflict", "lab/data/a.json");
        assertThat(grazer.run("export", "--format", "json").json().get("records"))
                .isEmpty();
        assertThat(grazer.run("model", "sync", "lab/model.yml", "--yes", "--format", "json")
                        .json()
                        .get("inserted")
                        .asInt())
                .isPositive();
    }

    @Test
    void modelAdditionsAreKeptOnlyWithTheRecords() {
        grazer.run("crawl", "lab");
        grazer.file("more.yml", "colour: {datatype: TEXT}")
                .file("lab/data/b.json", "{\"name\": \"b\", \"colour\": \"red\"}");
        assertThat(grazer.run("crawl", "lab", "--model", "more.yml", "-n").code())
                .isZero();
        assertThat(grazer.run("crawl", "lab", "--model", "more.yml", "-s", "retrieve")
                        .code())
                .isZero();
        assertThat(grazer.run("crawl", "lab/cfood.yml", "lab/data", "--model", "more.yml")
                        .fault())
                .contains("there is no identifiables file");

        assertThat(grazer.run("crawl", "lab").fault()).contains("lacks the property \"colour\"");
        assertThat(grazer.run("crawl", "lab", "--model", "more.yml").out())
                .contains("1 inserted, 0 updated, 1 unchanged");
    }

    @Test
    void keepGoingReportsEachFailureAndWritesTheRest() throws IOException {
        grazer.file("lab/data/b.json", "{").file("lab/data/c.json", "{\"name\": \"c\", \"count\": \"many\"}");

        Grazer.Result result = grazer.run("crawl", "lab", "--keep-going", "--format", "json");

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err().lines())
                .hasSize(2)
                .allMatch(line -> line.matches("error: lab/data/[bc].json.*skipped.*"));
        JsonNode report = Grazer.JSON.readTree(result.out());
        assertThat(report.get("failed").asInt()).isEqualTo(2);
        assertThat(report.at("/types/Sample/inserted").asInt()).isEqualTo(1);
        assertThat(grazer.run("crawl", "lab", "--keep-going").out())
                .endsWith("0 inserted, 0 updated, 1 unchanged; 2 units failed\n");
    }

    @Test
    void severalFoldersAreOneCrawl() {
        grazer.file("other/data/a.json", "{\"name\": \"a\", \"description\": \"d\"}");

        assertThat(grazer.run(
                                "crawl",
                                "lab/cfood.yml",
                                "lab/data",
                                "other/data",
                                "-i",
                                "lab/identifiables.yml",
                                "--model",
                                "lab/model.yml")
                        .out())
                .contains("1 inserted");
    }

    @Test
    void anEmptyArgumentIsAnEmptyPrefixButNoPath() {
        assertThat(grazer.run("crawl", "lab", "--add-prefix", "").out()).contains("1 inserted");
        assertThat(grazer.run("crawl", "lab/cfood.yml", "").fault()).contains("a path on the command line is empty");
    }

    @Test
    void whatIsMissingIsNamed() {
        grazer.file("bare/data/x", "").file("empty/cfood.yml", "");

        assertThat(grazer.run("crawl", "nowhere").fault()).contains("nowhere: no such folder");
        assertThat(grazer.run("crawl", "bare").fault()).contains("bare: cfood.yml is missing");
        assertThat(grazer.run("crawl", "empty").fault()).contains("empty: data/ is missing");
        assertThat(grazer.run("crawl", "lab/cfood.yml", "lab/data").fault()).contains("\"Sample\"", "--model");
        assertThat(grazer.run("crawl", "lab/cfood.yml").code()).isEqualTo(2);
    }

    @Test
    void crawlWithoutRecordsSaysWhy() {
        Grazer.Result result = grazer.run("crawl", "lab/cfood.yml", "lab");

        assertThat(result.err()).contains("no record was made", "lab");
        assertThat(result.out()).isEqualTo("0 inserted, 0 updated, 0 unchanged\n");
    }
}
