package dev.grazer.convert.basic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InheritedFilesTest {
    private static final String CFOOD = """
            root:
              type: Directory
              match: data
              subtree:
                subject:
                  type: Directory
                  match: (?P<sub>s.*)
                  subtree:
                    scan:
                      %s
                      subtree:
                        values:
                          type: DictElement
                          match_value: (?P<all>.*)
                          records: {Scan: {name: $scan, seen: $all}}
            """;
    private static final String JSON_NODE = """
            type: JSONFile
            match: (?P<task>[^_]+)_run\\d\\.json$
            inherit: ['defaults\\.yml$', '${task}(_.*)?\\.json$']""";

    @TempDir
    Path folder;

    private Grazer with(String node) {
        return Grazer.in(folder).file("cfood.yml", CFOOD.formatted(node.replace("\n", "\n          ")));
    }

    private static List<String> seen(Grazer.Result result) {
        return result.json().findValuesAsText("value");
    }

    @Test
    void nearestFileWinsAndPeersAndOutsidersDoNotCount() {
        Grazer grazer = with(JSON_NODE)
                .file("defaults.yml", "outside: 1")
                .file("data/defaults.yml", "a: far\nb: far\nc: far\nd: {x: 1}")
                .file("data/r+.json", "{\"b\": \"task\", \"c\": \"task\"}")
                .file("data/rr.json", "{\"otherTask\": 1}")
                .file("data/s1/defaults.yml", "c: near")
                .file("data/s1/r+_run1.json", "{\"d\": {\"y\": 2}}")
                .file("data/s1/r+_run2.json", "{\"e\": 5}");

        assertThat(seen(grazer.scan()))
                .containsExactly(
                        "{'a': 'far', 'b': 'task', 'c': 'near', 'd': {'y': 2}}",
                        "{'a': 'far', 'b': 'task', 'c': 'near', 'd': {'x': 1}, 'e': 5}");
    }

    @Test
    void dataFileInheritsFromTheNamesThatItsPartsMake() {
        Grazer grazer = with("""
                type: Sidecars
                match: (?P<stem>.+)_bold\\.nii$
                transform: {parts: {in: $stem, out: $parts, functions: [split: {sep: _}]}}
                inherit: ['(${parts}_)*bold\\.json$']""")
                .file("data/bold.json", "{\"a\": 1, \"b\": 1}")
                .file("data/rest_bold.json", "{\"b\": 2}")
                .file("data/tap_bold.json", "{\"b\": 3}")
                .file("data/s1/s1_rest_bold.nii", "")
                .file("data/s1/s1_tap_bold.json", "{\"a\": 4}")
                .file("data/s1/s1_tap_bold.nii", "");

        assertThat(seen(grazer.scan())).containsExactly("{'a': 1, 'b': 2}", "{'a': 4, 'b': 3}");
    }

    @Test
    void recrawlNoticesInheritedFilesThatChangeAppearOrGo() throws IOException {
        Grazer grazer = with(JSON_NODE)
                .file("model.yml", "Scan: {recommended_properties: {seen: {datatype: TEXT}}}")
                .file("identifiables.yml", "Scan: [name]")
                .file("data/defaults.yml", "a: 1")
                .file("data/s1/r_run1.json", "{}");
        Supplier<List<String>> crawled = () -> {
            grazer.run("crawl", ".", "--format", "json").json();
            return grazer.run("export", "--format", "json").values("seen");
        };

        assertThat(crawled.get()).containsExactly("\"{'a': 1}\"");
        grazer.file("data/defaults.yml", "a: 2");
        assertThat(crawled.get()).containsExactly("\"{'a': 2}\"");
        grazer.file("data/r.json", "{\"a\": 3}");
        assertThat(crawled.get()).containsExactly("\"{'a': 3}\"");
        Files.delete(folder.resolve("data/r.json"));
        assertThat(crawled.get()).containsExactly("\"{'a': 2}\"");
    }

    @Test
    void faultNamesTheInheritedFileOrTheMistake() {
        Grazer grazer = with(JSON_NODE).file("data/s1/r_run1.json", "{}");

        assertThat(grazer.file("data/r.json", "{").scan().fault()).contains("data/r.json:1:", "not valid JSON");
        assertThat(grazer.file("data/r.json", "[]").scan().fault()).contains("data/r.json: holds no mapping");
        assertThat(with(JSON_NODE.replace("${task}", "${tsak}")).scan().fault()).contains("\"tsak\" is not defined");
    }
}
