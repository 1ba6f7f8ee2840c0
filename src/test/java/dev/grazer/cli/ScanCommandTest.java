package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScanCommandTest {
    private static final String CFOOD = """
            root:
              type: Directory
              match: data
              subtree:
                run:
                  type: Directory
                  match: run_(?P<n>.+)
                  records:
                    Run: {name: $n, mass: {value: 1.5, unit: g}}
                  subtree:
                    file:
                      type: JSONFile
                      match: .*json
                      subtree:
                        list:
                          type: ListElement
                          subtree:
                            item: {type: IntegerElement, match_value: "(?P<v>.*)", records: {Item: {v: $v, Run: $Run}}}
            """;

    @TempDir
    Path folder;

    private Grazer lab;

    @BeforeEach
    void writeCfood() {
        lab = Grazer.in(folder).file("cfood.yml", CFOOD);
    }

    @Test
    void printsRecordsForPeopleAndASummaryByType() {
        Grazer.Result result = lab.file("data/run_1/a.json", "[7]").run("scan", "cfood.yml", "data/");

        assertThat(result.out()).isEqualTo("""
                #1 Record (Item)
                  v: '7'
                  Run: #2
                #2 Record (Run)
                  name: '1'
                  mass: 1.5 g
                """);
        assertThat(result.err()).isEqualTo("2 records: 1 Item, 1 Run\n");
    }

    @Test
    void theSummaryCountsFilesWithoutAParentAsFiles() {
        lab.file("data/a.tif", "").file("cfood.yml", """
                root:
                  type: Directory
                  match: data
                  records: {Image: {role: File, path: a.tif}, Bare: {parents: []}, Both: {parents: [A, B]}}
                """);

        assertThat(lab.run("scan", "cfood.yml", "data").err())
                .isEqualTo("3 records: 1 A+B, 1 File, 1 without a parent\n");
    }

    @Test
    void withoutRecordsItNamesTheFirstPatternThatDidNotMatch() {
        Grazer.Result result = lab.file("data/README", "")
                .file("data/Run_1/a.json", "[]")
                .file("data/Run_2/a.json", "[]")
                .scan();

        assertThat(result.json().get("records")).isEmpty();
        assertThat(result.err())
                .isEqualTo("warning: no record was made: the first element that no node matched is data/Run_1;"
                        + " node root/run at cfood.yml:5: match \"run_(?P<n>.+)\" does not match \"Run_1\"\n");
    }

    @Test
    void withoutRecordsItSaysIfTheElementIsOfAnotherKind() {
        assertThat(lab.file("data/run_1", "").scan().err())
                .contains("data/run_1", "a Directory takes a folder, but this is a file");
    }

    @Test
    void withoutRecordsItSaysIfAFileNodeLacksAFolderAboveIt() {
        lab.file("cfood.yml", "table: {type: CSVTableConverter, match: '.*csv'}")
                .file("data/a.csv", "a\n1\n");

        assertThat(lab.scan().err())
                .contains("takes a file, but this is a folder; put the node into the subtree of a Directory");
    }

    @Test
    void outputLargerThanTheBufferComesWholeOrNotAtAll() {
        String items =
                IntStream.range(0, 20_000).mapToObj(Integer::toString).collect(Collectors.joining(",", "[", "]"));
        assertThat(lab.file("data/run_1/a.json", items).scan().values("v"))
                .hasSize(20_000)
                .endsWith("\"19999\"");

        Grazer.Result failed = lab.file("data/run_2/a.json", "[1,]").scan();
        assertThat(failed.fault()).startsWith("error: data/run_2/a.json:1:4: not valid JSON");
        assertThat(failed.out()).isEmpty();
    }

    @Test
    void aProgressBarShowsOnATerminalOnlyAndIsErased() {
        lab.file("data/run_1/a.json", "[7]");

        assertThat(lab.scan().err()).isEmpty();
        assertThat(lab.onTerminal().scan().err())
                .contains("Scanning 100%", "2 records")
                .endsWith("\r\u001B[K");
    }

    @Test
    void aFileNameCannotBreakTheErrorLineOrSteerTheTerminal() {
        assertThat(lab.file("data/run_1/a\u001B[2J.json", "").scan().fault()).contains("a\\x1b[2J.json");
    }

    @Test
    void linksAreFollowedUnlessTheyAreBrokenOrLeadBack() throws IOException {
        lab.file("elsewhere/a.json", "[1]").file("data/run_1/a.json", "[2]");
        Files.createSymbolicLink(folder.resolve("data/run_linked"), Path.of("../elsewhere"));
        Files.createSymbolicLink(folder.resolve("data/run_broken"), Path.of("gone"));
        Files.createSymbolicLink(folder.resolve("elsewhere/back"), Path.of("../data"));

        Grazer.Result result = lab.scan();

        assertThat(result.values("v")).containsExactly("\"2\"", "\"1\"");
        assertThat(result.err())
                .contains("data/run_broken: skipped: the link is broken")
                .contains("data/run_linked/back: skipped: the link leads back");
    }

    @Test
    void aRestrictedPathThatMatchesNothingIsAWarning() {
        lab.file("data/run_1/a.json", "[1]").file("data/run_2/a.json", "[2]");

        assertThat(lab.scan("-r", "data", "run_2").values("v")).containsExactly("\"2\"");
        assertThat(lab.scan("--restrict-path", "data/run_3").err()).contains("no node matched \"run_3\"");
    }

    @Test
    void aMissingFileOrFolderIsAFault() {
        assertThat(lab.scan().fault()).isEqualTo("error: data: no such folder");
        assertThat(lab.run("scan", "gone.yml", ".").fault())
                .isEqualTo("error: gone.yml: cannot be read: no such file or folder");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "scna",
                "scan cfood.yml",
                "scan cfood.yml data --format xml",
                "scan a b -r c --restrict-path d"
            })
    void wrongUsageEndsWithCodeTwo(String line) {
        Grazer.Result result = lab.run(line.isEmpty() ? new String[0] : line.split(" ", -1));

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("--help");
    }
}
