package dev.grazer.scan.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.entity.Role;
import dev.grazer.scan.BackReferences;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.trace.DebugTree;
import dev.grazer.scan.trace.DebugTreeBuilder;
import dev.grazer.scan.tree.ConverterTree;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebugTreeTest {
    private static final String CFOOD = """
            root:
              type: Directory
              match: data
              subtree:
                sample:
                  type: JSONFile
                  match: (?P<code>.*)\\.json
                  records:
                    Sample: {name: $code, mass: 0}
                    Note:
                  subtree:
                    top:
                      type: Dict
                      subtree:
                        mass:
                          type: TextElement
                          match_name: mass
                          match_value: (?P<m>.*)
                          records:
                            Sample:
                              mass: {value: $m, unit: g}
                any_file: {type: SimpleFile, match: .*json}
                photo: {type: SimpleFile, match: .*\\.jpg}
                later: {deactivate: true}
            """;

    @TempDir
    Path folder;

    private Grazer grazer() {
        return Grazer.in(folder)
                .file("cfood.yml", CFOOD)
                .file("data/a.json", "{}")
                .file("data/b.json", "{\"mass\": 2.5, \"note\": \"<script>x</script>\"}");
    }

    private DebugTree trace(int threads) {
        DebugTreeBuilder builder = new DebugTreeBuilder();
        ConverterTree tree = ConverterTree.load(UserFile.of(folder.resolve("cfood.yml")), folder, Warnings.IGNORE);
        ScanRequest request = new ScanRequest(List.of(UserFile.of(folder.resolve("data"))), List.of(), true);
        ScanListener nobody = new ScanListener() {
            @Override
            public void records(List<ScannedRecord> finished) {}

            @Override
            public void unitFailed(Unit unit, InputException fault) {}
        };
        try (Engine engine = Engine.start()) {
            Scanner scanner = new Scanner(new CfoodRoutes(engine.context(), "lab"), tree, BackReferences.NONE, threads);
            scanner.scan(request.tracedBy(List.of(builder)), nobody, message -> {});
        }
        return builder.tree();
    }

    @Test
    void treeSaysWhatEachNodeDidAndWhyOthersDidNotMatch() {
        grazer();

        DebugTree tree = trace(1);

        DebugTree.Met file = tree.roots().get(0).hits().get(0).children().get(1);
        assertThat(file.hits()).extracting(DebugTree.Hit::node).containsExactly("sample", "any_file");
        assertThat(file.hits().get(0).variables()).contains(new DebugTree.Variable("code", "'b'"));
        assertThat(file.misses())
                .containsExactly(
                        new DebugTree.Miss(
                                "photo", "SimpleFile", "match \".*\\.jpg\" does not match \"b.json\"", false),
                        new DebugTree.Miss("later", "", "it has deactivate: true", true));
        DebugTree.Met mass =
                file.hits().get(0).children().get(0).hits().get(0).children().get(0);
        assertThat(mass.kind() + " " + mass.value()).isEqualTo("float 2.5");
        assertThat(mass.hits().get(0).records())
                .containsExactly(new DebugTree.RecordChange(
                        "Sample_2",
                        Role.RECORD,
                        false,
                        List.of(new DebugTree.Assignment("mass", false, "'2.5'", "g"))));
        assertThat(tree.neverMatched()).extracting(DebugTree.NodeUse::path).containsExactly("root/photo", "root/later");
        assertThat(tree.neverMatched().get(0).whyNot()).startsWith("tried on 2 elements; at data/b.json, match");
    }

    @Test
    void largeTreeIsCutTheSameWayWithManyThreadsAndKeepsTheFault() {
        Grazer grazer = grazer().file("data/z.json", "{");
        for (int i = 0; i < 510; i++) {
            grazer.file("data/s" + i + ".json", "{\"mass\": " + i + "}");
        }

        DebugTree tree = trace(4);

        DebugTree.Hit root = tree.roots().get(0).hits().get(0);
        assertThat(root.leftOut()).isEqualTo(12);
        assertThat(root.children().get(500).fault()).contains("z.json");
        assertThat(tree).isEqualTo(trace(1));
    }

    @Test
    void pageEscapesTheDataAndIsWrittenUpToAFault() throws IOException {
        String fault = grazer().file("data/c<i>.json", "{")
                .file("data/d.json", "{}")
                .scan("--debug-tree", "tree.html")
                .fault();

        assertThat(fault).contains("c<i>.json");
        assertThat(Files.readString(folder.resolve("tree.html")))
                .contains("&lt;script&gt;", "c&lt;i&gt;.json", "ended with a fault", "unmatched", "deactivated")
                .doesNotContain("<script", "c<i>", "d.json");
    }

    @Test
    void provenanceNamesTheLastPlaceThatSetEachKey() throws IOException {
        grazer().scan("--provenance", "places.yml").json();

        assertThat(Files.readString(folder.resolve("places.yml"))).contains("""
                  Sample_2:
                    name:
                      structure_elements_path: data/b.json
                      converters_path: root/sample
                    mass:
                      structure_elements_path: data/b.json/b.json_child_dict/mass
                      converters_path: root/sample/top/mass
                usage:
                  data: root
                  data/a.json: 'root/sample, root/any_file'
                """).doesNotContain("Note");
    }

    @Test
    void tracedCrawlReadsWhatHasNotChanged() throws IOException {
        Grazer grazer = grazer().file("model.yml", "Sample:\nNote:\nmass: {datatype: DOUBLE}")
                .file("cfood.yml", CFOOD.replace("Note:", ""))
                .file("identifiables.yml", "Sample: [name]");
        grazer.run("crawl", ".", "--format", "json").json();

        grazer.run("crawl", ".", "--format", "json", "--provenance", "places.yml")
                .json();

        assertThat(Files.readString(folder.resolve("places.yml"))).contains("Sample_2:");
    }

    @Test
    void fileThatCannotBeWrittenIsRefusedBeforeTheScan() {
        assertThat(grazer().scan("--debug-tree", "nowhere/tree.html").fault())
                .contains("nowhere/tree.html: cannot be written");
        assertThat(grazer().scan("--provenance", "cfood.yml").fault()).contains("named twice");
    }
}
