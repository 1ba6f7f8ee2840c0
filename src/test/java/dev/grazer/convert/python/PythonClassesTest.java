package dev.grazer.convert.python;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.CrawlerPython;
import dev.grazer.Grazer;
import dev.grazer.Slow;
import dev.grazer.scan.plugins.PluginSearch;
import dev.grazer.scan.tree.ConverterTree;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.transform.python.Python;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the conformance cases under python-code cannot show: failures, repeated crawls, and what is left out. */
@Slow
class PythonClassesTest {
    private static final String IMPORTS = """
            import linkahead as db
            from caoscrawler.converters import SimpleFileConverter, create_records
            from caoscrawler.structure_elements import TextElement
            """;

    private static final String COUNTER = """
            class Own(SimpleFileConverter):
                def setup(self):
                    self.count = 0
                def create_children(self, values, element):
                    self.count += 1
                    return [TextElement("v", str(self.count))]
            """;

    @TempDir
    Path folder;

    private Grazer withClass(String code) {
        return CrawlerPython.in(folder)
                .file("plugins/lab.py", IMPORTS + code)
                .file("model.yml", "Run: {recommended_properties: {reading: {datatype: TEXT}}}")
                .file("identifiables.yml", "Run: [name]")
                .file("data/b", "")
                .file("cfood.yml", """
                        Converters: {Own: {package: lab, converter: Own}}
                        root:
                          type: Directory
                          match: data
                          subtree:
                            run:
                              type: Own
                              match: (?P<n>.*)
                              records: {Run: {name: $n}}
                              subtree:
                                value: {type: TextElement, match_value: '(?P<v>.*)', records: {Run: {reading: $v}}}
                        """);
    }

    private static List<String> crawled(Grazer grazer) {
        grazer.run("crawl", ".", "--format", "json").json();
        return grazer.run("export", "--format", "json").values("reading");
    }

    @Test
    void aFailureNamesTheFileTheNodeAndTheUsersLineAndSparesTheOtherFiles() {
        Grazer grazer = withClass("""
                import json
                class Own(SimpleFileConverter):
                    def create_children(self, values, element):
                        return [TextElement("v", json.load(open(element.path)))]
                """).file("data/c", "\"fine\"");

        assertThat(grazer.run("crawl", ".", "--keep-going").err())
                .contains("data/b", "lab.Own raised JSONDecodeError", "at lab.py:7", "root/run");
        assertThat(grazer.run("export", "--format", "json").values("reading")).containsExactly("\"fine\"");
    }

    @Test
    void aCrawlNoticesAChangeToAnotherFileThatTheClassReads() {
        Grazer grazer = withClass("""
                class Own(SimpleFileConverter):
                    def create_children(self, values, element):
                        return [TextElement("v", open("calibration").read())]
                """).file("calibration", "old");

        assertThat(crawled(grazer)).containsExactly("\"old\"");
        assertThat(crawled(grazer.file("calibration", "newer"))).containsExactly("\"newer\"");
    }

    @Test
    void whatAClassWithStateHasReadIsNeverSkipped() {
        Grazer grazer = withClass(COUNTER);

        assertThat(crawled(grazer)).containsExactly("\"1\"");
        assertThat(crawled(grazer.file("data/a", ""))).containsExactlyInAnyOrder("\"1\"", "\"2\"");
    }

    @Test
    void aClassMayComeBackToItsRecords() {
        Grazer grazer = withClass("""
                class Own(SimpleFileConverter):
                    first = None
                    def create_records(self, values, records, element):
                        super().create_records(values, records, element)
                        if self.first is None:
                            self.first = records["Run"]
                        self.first.add_property("reading", element.name)
                """).file("data/c", "");

        assertThat(grazer.scan().values("reading")).containsExactly("\"b\"", "\"c\"");
    }

    @Test
    void aChangeToAFinishedRecordOfAnotherNodeIsRefusedAndNotLost() {
        Grazer grazer = withClass("""
                class Own(SimpleFileConverter):
                    def create_records(self, values, records, element):
                        records["Lab"].get_property("Run").value.name = "late"
                """).file("cfood.yml", """
                Converters: {Own: {package: lab, converter: Own}}
                root: {type: Directory, match: data, records: {Lab: }, subtree: {
                  first: {type: SimpleFile, match: b, records: {Run: , Lab: {Run: $Run}}},
                  second: {type: Own, match: b}}}
                """);

        assertThat(grazer.scan().fault()).contains("data/b", "changed the record Run, which was finished already");
    }

    @Test
    void aFailureInASubtreeThatPythonScansNamesItsNode() {
        Grazer grazer = withClass("""
                class Broken(TextElement):
                    def __getattribute__(self, name):
                        return 1 / 0 if name == "value" else super().__getattribute__(name)
                class Own(SimpleFileConverter):
                    def create_children(self, values, element):
                        return [Broken("v", "x")] if self.converters else []
                """);

        assertThat(grazer.scan().fault()).contains("data/b", "ZeroDivisionError", "at lab.py:6", "in its node value");
    }

    @Test
    void aClassThatNoNodeUsesIsNotImported() {
        Grazer grazer = withClass("raise Exception('imported')");

        assertThat(grazer.scan().fault()).contains("cfood.yml:", "root/run", "Exception: imported at lab.py:4");
        grazer.file(
                "cfood.yml",
                "Converters: {Own: {package: lab, converter: Own}}\nroot: {type: Directory, match: data, records: {R: {n: 1}}}");
        assertThat(grazer.scan().values("n")).containsExactly("1");
    }

    @Test
    void onlyAClassThatCannotRememberLetsAScanUseSeveralThreads() {
        Map<String, Boolean> bodies = new LinkedHashMap<>();
        bodies.put("return [TextElement('v', helper(element.name) + self.definition['match'])]", false);
        bodies.put("values['R'].name = PATTERN.match(element.name).group()", false);
        bodies.put("self.last = element", true);
        bodies.put("self.seen.append(element)", true);
        bodies.put("CACHE[element.name] = 1", true);
        bodies.put("return counted()", true);
        bodies.put("type(self).last = element", true);
        bodies.put("self.definition['match'] = 'x'", true);
        StringBuilder code = new StringBuilder("""
                import re
                PATTERN, CACHE, count = re.compile("."), {}, 0
                def helper(name): return name.upper()
                def counted():
                    global count
                    count += 1
                """);
        List<String> classes = new ArrayList<>();
        List<String> nodes = new ArrayList<>();
        for (String body : bodies.keySet()) {
            String name = "C" + classes.size();
            code.append("class %s(SimpleFileConverter):\n seen = []\n def create_children(self, values, element): %s\n"
                    .formatted(name, body));
            classes.add("%s: {package: lab, converter: %s}".formatted(name, name));
            nodes.add("n%s: {type: %s, match: x}".formatted(name, name));
        }
        withClass(code.toString())
                .file("cfood.yml", "Converters: {" + String.join(", ", classes) + "}\n" + String.join("\n", nodes));

        try (Python python = new Python(Map.of("GRAZER_PYTHON", System.getenv("GRAZER_PYTHON")))) {
            new PluginSearch(List.of(), python).during(() -> {
                assertThat(ConverterTree.load(UserFile.of(folder.resolve("cfood.yml")), folder, Warnings.IGNORE)
                                .nodes())
                        .map(node -> node.converter().keepsState())
                        .containsExactlyElementsOf(bodies.values());
                return 0;
            });
        }
    }
}
