package dev.grazer.scan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplePluginTest {
    private static final Path EXAMPLE = Path.of("examples/plugin");

    private static PluginJar jar;

    private Grazer grazer;

    @BeforeAll
    static void build(@TempDir Path classes) throws IOException {
        jar = PluginJar.compile(EXAMPLE.resolve("src/main/java"), classes)
                .withFilesOf(EXAMPLE.resolve("src/main/resources"));
    }

    @BeforeEach
    void copyTheExample(@TempDir Path folder) throws IOException {
        grazer = Grazer.in(folder).file("plugins/lab.jar", jar.bytes());
        for (Path file : PluginJar.files(EXAMPLE)) {
            grazer.file(EXAMPLE.relativize(file).toString(), Files.readAllBytes(file));
        }
    }

    @Test
    void aCrawlLinksTheSourcesToTheRecordsOfTheirFolders() {
        JsonNode report = grazer.run("crawl", ".", "--format", "json").json();

        assertThat(report.get("inserted").asInt()).isEqualTo(7);
        assertThat(count("Work WHICH IS REFERENCED BY Analysis")).isEqualTo(3);
        assertThat(count("Experiment WHICH REFERENCES Tides")).isEqualTo(2);
        assertThat(count("Simulation WHICH REFERENCES Estuary")).isEqualTo(1);
        assertThat(count("Analysis WITH duration = 90 min")).isEqualTo(1);
        assertThat(count("Filter WITH cutoff = 0.5 mHz")).isEqualTo(1);
    }

    @Test
    void aSourceThatIsNoFolderIsReportedWithPluginNodeAndFile() {
        grazer.file("data/DataAnalysis/2020_Tides/2020-06-01_fit/analysis.yml", "sources: [run4]");

        assertThat(grazer.scan().fault())
                .contains(
                        "2020-06-01_fit/analysis.yml",
                        "org.example.lab.LabPlugin in plugins/lab.jar",
                        "\"run4\" is not a folder",
                        "sources/source");
    }

    @Test
    void checkKnowsThePluginAndFindsNoMistake() {
        Grazer.Result result = grazer.run("check", "cfood.yml", "-i", "identifiables.yml", "--model", "model.yml");

        assertThat(result.code()).isZero();
        assertThat(result.out() + result.err()).doesNotContain("warning:", "error:");
    }

    private int count(String records) {
        return grazer.run("query", "COUNT RECORD " + records, "--format", "json")
                .json()
                .get("count")
                .asInt();
    }
}
