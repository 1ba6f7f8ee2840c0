package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class OldCrawlCommandTest extends InSampleLab {
    @BeforeEach
    void storeModel() {
        grazer.run("model", "sync", "model.yml", "--yes");
    }

    @Test
    void writesNothingUnlessAsked() {
        Grazer.Result result = old();

        assertThat(result.code()).isZero();
        assertThat(result.out()).contains("1 insert and 0 updates pending", "grazer authorize");
        assertThat(export().values("count")).isEmpty();
    }

    @Test
    void oldAbbreviationsStayUniqueAndTheLastOfARepeatedOptionCounts() {
        assertThat(old("--s", "retrieve", "--s=update", "--u", "1", "--add-c", "--rem", "/")
                        .out())
                .contains("1 inserted");
    }

    @ParameterizedTest
    @CsvSource({
        "-s all, 2",
        "--d, 2",
        "more, 2",
        "-r data --restrict-path data, 2",
        "-u, 2",
        "-p /data, 255",
        "--pre=/x, 255",
        "-i none.yml, 1",
        "-h, 0"
    })
    void exitCodesAreTheOldOnes(String options, int code) {
        assertThat(old(options.split(" ", -1)).code()).isEqualTo(code);
    }

    @Test
    void withdrawnPrefixPointsToItsSuccessorAndDoesNothingElse() {
        assertThat(crawl("-p", "/data").err()).contains("--remove-prefix");
        assertThat(export().values("count")).isEmpty();
    }

    @Test
    void dryRunListsEachEntityAsItWouldBeAfterwards() throws IOException {
        sample("a", "'count': 1, 'note': 'kept'");
        old("-s", "update");
        sample("a", "'count': 2");
        sample("b", "'note': '<x> & y'");
        crawl("-n");
        assertThat(folder.resolve("dry.yml")).doesNotExist();

        old("-n", "-s", "update");

        Map<String, List<String>> plan = new Yaml().load(Files.readString(folder.resolve("dry.yml")));
        assertThat(plan).containsOnlyKeys("insert", "update");
        assertThat(plan.get("insert"))
                .singleElement()
                .asString()
                .matches(
                        "<Record id=\"-\\d+\" name=\"b\"><Parent [^>]*name=\"Sample\"/><Property .*>&lt;x(>|&gt;) &amp; y</Property></Record>");
        assertThat(plan.get("update"))
                .singleElement()
                .asString()
                .contains("name=\"a\"", ">2</Property>", ">kept</Property>");
        assertThat(export().values("count")).containsExactly("1");
    }

    @Test
    void dryRunWithNothingToDoEmptiesThePlan() {
        old("-n");
        old("-s", "update");
        old("-n");

        assertThat(folder.resolve("dry.yml")).hasContent("insert: []\nupdate: []");
    }

    @ParameterizedTest
    @ValueSource(strings = {"linkahead-crawler", "caosdb-crawler"})
    void scriptsCallTheLauncherBesideThemAlsoThroughLinks(String name) throws Exception {
        Path bin = Files.createDirectory(folder.resolve("my bin"));
        Files.copy(Path.of("bin", name), bin.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
        Path launcher = Files.writeString(bin.resolve("grazer"), "#!/bin/sh\nprintf '[%s]' \"$@\"\nexit 255\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        Files.createSymbolicLink(folder.resolve("data/relative"), Path.of("../my bin", name));
        Path link = Files.createSymbolicLink(home.resolve("absolute"), folder.resolve("data/relative"));

        Process process = new ProcessBuilder(link.toString(), "a b", "").start();

        assertThat(process.getInputStream()).hasContent("[linkahead-crawler][a b][]");
        assertThat(process.waitFor()).isEqualTo(255);
    }

    @Test
    void workingDirectoryIsSearchedForFunctionsOnlyOnRequest() {
        grazer.file("lab_tools.py", "def measure(value, parameters):\n    return len(value)\n")
                .file("conf/cfood.yml", """
                        Transformers: {measure: {package: lab_tools, function: measure}}
                        data:
                          type: Directory
                          match: (?P<folder>.*)
                          transform: {length: {in: $folder, out: $length, functions: [measure: ]}}
                          records: {Sample: {name: a, count: $length}}
                        """);
        List<String> command =
                List.of("linkahead-crawler", "conf/cfood.yml", "data", "-i", "identifiables.yml", "-s", "update");

        assertThat(run(command).fault()).contains("lab_tools");
        assertThat(run(command, "-c").err()).isEmpty();
        assertThat(export().values("count")).containsExactly("4");
    }

    private Grazer.Result old(String... options) {
        return run(List.of("linkahead-crawler", "cfood.yml", "-i", "identifiables.yml", "data"), options);
    }
}
