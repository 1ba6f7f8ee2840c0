package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectCommandTest {
    @TempDir
    Path folder;

    @Test
    void eachElementComesWithTheTypeOfItsNode() {
        Grazer grazer = Grazer.in(folder)
                .file("a.json", "{\"n\": 1, \"note\": \"a\\nb\", \"tags\": [1, 2], \"runs\": [{\"x\": null}]}");

        assertThat(grazer.run("inspect", "a.json").out()).isEqualTo("""
                a.json (JSONFile)
                  a.json_child_dict (DictElement)
                    n (IntegerElement): 1
                    note (TextElement): 'a\\nb'
                    tags (ListElement): [1, 2]
                    runs (ListElement)
                      0 (DictElement)
                        x (no node takes it): None
                """);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.yml | a: [1] | {\"a\":[1]}",
                "a.toml | a = 1 | {\"a\":1}",
                "a.cfg | [s]\\na = 1 | {\"s\":{\"a\":\"1\"}}",
                "a.jsonl | {\"a\": 1}\\n{} | [{\"a\":1},{}]",
                "a.txt | x\\ty\\n1\\tb | [{\"x\":1,\"y\":\"b\"}]",
                "b.txt | Report\\t\\nx\\ty\\n1\\t2 | [{\"x\":1,\"y\":2}]",
                "a.log | INFO: on\\nINFO: off | [\"INFO: on\",\"INFO: off\"]",
                "a.md | ---\\na: b\\n--- | {\"a\":\"b\"}",
                "a.xml | <r u=\"m\"><b><c>1</c></b></r> | {\"b\":{\"c\":{\"#text\":\"1\"}},\"@u\":\"m\"}"
            })
    void jsonIsPlain(String name, String content, String expected) {
        Grazer grazer = Grazer.in(folder).file(name, content.translateEscapes());

        assertThat(grazer.run("inspect", name, "--format", "json").json()).hasToString(expected);
    }

    @Test
    void longFileIsCutUnlessAllIsAskedFor() {
        Grazer grazer = Grazer.in(folder).file("a.log", "on\n".repeat(40));

        assertThat(grazer.run("inspect", "a.log").out()).hasLineCount(12).contains("--all");
        assertThat(grazer.run("inspect", "a.log", "--all").out()).hasLineCount(41);
    }

    @Test
    void faultNamesTheFileAndNothingIsPrinted() {
        Grazer grazer = Grazer.in(folder).file("a.jsonl", "{}\n{");

        assertThat(grazer.run("inspect", "a.jsonl").fault()).contains("a.jsonl:2:");
        assertThat(grazer.run("inspect", "a.jsonl").out()).isEmpty();
        assertThat(grazer.run("inspect", "b").fault()).contains("b: no such file");
        assertThat(grazer.run("inspect", "a.jsonl", "--type", "TextFil").fault())
                .contains("did you mean \"TextFile\"");
        assertThat(grazer.run("inspect", "a.jsonl", "--type", "Directory").fault())
                .contains("does not take it");
    }
}
