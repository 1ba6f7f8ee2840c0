package dev.grazer.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.scan.tree.ConverterTree;
import dev.grazer.scan.tree.Independence;
import dev.grazer.scan.tree.ScanNode;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginTest {
    private static final String JAR = "plugins/trial.jar";
    private static final String CONVERTERS = "META-INF/services/dev.grazer.convert.ConverterPlugin";
    private static final String CALLING = """
            {type: SimpleFile, match: a, records: {R: {v: $v}},
             transform: {t: {in: x, out: $v, functions: [%s: ]}}}""";

    private static PluginJar jar;

    @TempDir
    Path folder;

    private Grazer grazer;

    @BeforeAll
    static void build(@TempDir Path classes) throws IOException {
        jar = PluginJar.compile(Path.of("src/test/resources/dev/grazer/scan/plugin"), classes)
                .with(CONVERTERS, "# A comment\r\nTrial \r\n")
                .with("META-INF/services/dev.grazer.transform.TransformerPlugin", "Trial");
    }

    @BeforeEach
    void install() throws IOException {
        grazer = Grazer.in(folder).file(JAR, jar.bytes()).file("data/a.csv", "depth\n7\n");
        cfood(CALLING.formatted("library"));
    }

    private Grazer cfood(String leaf) {
        return grazer.file("cfood.yml", """
                Converters:
                  Failing: {package: trial, converter: Failing}
                  Table: {package: trial, converter: Table}
                  Unpacking: {package: trial, converter: Unpacking}
                  Sharing: {package: trial, converter: Sharing}
                  Declaring: {package: trial, converter: Declaring}
                Transformers:
                  library: {package: trial, function: library}
                  nothing: {package: trial, function: nothing}
                root: {type: Directory, match: data, records: {Furnace: {name: F1}}, subtree: {leaf: %s}}
                """.formatted(leaf));
    }

    @Test
    void jarsAreFoundByOptionAndByVariableAndShareTheirClasses() throws IOException {
        Files.delete(folder.resolve(JAR));
        PluginJar library = jar.without(CONVERTERS).without("META-INF/services/dev.grazer.transform.TransformerPlugin");
        grazer.file("a/trial.jar", jar.without("Trial$Library.class").bytes()).file("b/library.jar", library.bytes());
        grazer.file("b/._library.jar", "a companion");

        assertThat(grazer.scan().fault())
                .contains("cfood.yml:2", "\"Failing\"", "\"trial\"", "put its jar into plugins/");
        assertThat(grazer.run(
                                "--plugin",
                                "a/trial.jar",
                                "scan",
                                "cfood.yml",
                                "data",
                                "--plugin",
                                "b",
                                "--format",
                                "json")
                        .values("v"))
                .containsExactly("42");
        assertThat(grazer.withVariable("GRAZER_PLUGINS", "a:b")
                        .scan("--plugin", "a/trial.jar")
                        .values("v"))
                .containsExactly("42");
    }

    @Test
    void anExtensionAppliesRecordsAroundThoseOfItsNodeAndCleansUp() {
        cfood("""
                {type: Table, match: a, records: {Log: {steps: +own}}, subtree: {row: {type: DictElement, subtree: {
                  cell: {type: IntegerElement, match_value: '(?P<n>.*)', records: {Log: {steps: +$n}}}}}}}""").file("lock", "");

        assertThat(grazer.scan().values("steps")).containsExactly("[\"before\",\"own\",\"after\",\"7\"]");
        assertThat(folder.resolve("lock")).doesNotExist();
    }

    @Test
    void cleanUpComesAfterTheSubtreeAlsoIfThatFails() throws IOException {
        Path scratch = Files.createDirectory(folder.resolve("scratch"));
        cfood("""
                {type: Unpacking, match: b, subtree: {part: {type: JSONFile, match: .*, subtree: {
                  all: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Run}}}}}}""");
        String lines = "{\"depth\": 7}\n".repeat(50);

        assertThat(grazer.file("data/b.jsonl", lines).scan().values("depth")).hasSize(50);
        assertThat(scratch).isEmptyDirectory();

        assertThat(grazer.file("data/b.jsonl", lines + "{\n" + lines).scan().fault())
                .contains("50.json", "not valid JSON");
        assertThat(scratch).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"next", "close"})
    void cleanUpRunsAfterAFailureOfTheChildrenThemselves(String step) {
        cfood("{type: Failing, match: a, step: " + step + "}").file("lock", "");

        assertThat(grazer.scan().fault()).contains("broke in\\n" + step);
        assertThat(folder.resolve("lock")).doesNotExist();
    }

    @Test
    void aCallbackChangesRecordsAndChoosesWhichToUse() {
        cfood("""
                {type: JSONFile, match: b, subtree: {all: {type: Sharing, record_from_dict: {variable_name: Run},
                  records: {Run: {again: '${Run.oven}'}}}}}""").file("data/b.json", "{\"old\": 1, \"oven\": {\"name\": \"F1\"}, \"probe\": {\"old\": 2}}");

        Grazer.Result result = grazer.scan();

        assertThat(result.json().get("records")).hasSize(3);
        assertThat(result.values("old")).isEmpty();
        assertThat(result.values("new")).containsExactlyInAnyOrder("1", "2");
        assertThat(result.values("oven"))
                .hasSize(1)
                .isEqualTo(result.values("again"))
                .isNotEqualTo(result.values("probe"));
    }

    @ParameterizedTest
    @CsvSource({"Failing, false", "Table, false", "Declaring, true"})
    void anExtensionIsIndependentOnlyIfItSaysWhatItWrites(String type, boolean expected) {
        cfood("{type: " + type + ", match: a}");
        List<ScanNode> nodes = ConverterTree.load(UserFile.of(folder.resolve("cfood.yml")), folder, Warnings.IGNORE)
                .nodes();

        assertThat(new Independence(nodes, BackReferences.NONE)
                        .startsUnits(nodes.get(0).subtree().get(0)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"factory", "matches", "makeRecords", "children", "next", "close"})
    void aFailureNamesThePluginTheNodeAndTheFile(String step) {
        String fault =
                cfood("{type: Failing, match: a, step: " + step + "}").scan().fault();

        assertThat(fault)
                .contains(
                        "the plug-in Trial in " + JAR,
                        "broke in\\n" + step,
                        "Trial.java:",
                        "root/leaf",
                        step.equals("factory") ? "cfood.yml:10" : "data/a.csv");
    }

    @Test
    void aMissingLibraryAndANullResultAreFaults() throws IOException {
        grazer.file(JAR, jar.without("Trial$Library.class").bytes());

        assertThat(grazer.scan().fault())
                .contains("data/a.csv", "Trial in " + JAR, "Trial$Library", "libraries beside it", "root/leaf");
        assertThat(cfood(CALLING.formatted("nothing")).scan().fault()).contains("data/a.csv", "returned null");
    }

    @ParameterizedTest
    @CsvSource({"Absent, ClassNotFoundException", "Trial$Unready, unset", "Trial$Library, does not implement"})
    void aPluginThatCannotBeLoadedIsNamed(String listed, String cause) throws IOException {
        grazer.file(JAR, jar.with(CONVERTERS, listed).bytes());

        assertThat(grazer.scan().fault()).contains(listed + " in " + JAR, cause);
    }

    @Test
    void aMissingDoubledOrBrokenJarIsNamed() throws IOException {
        assertThat(grazer.scan("--plugin", "gone.jar").fault()).contains("gone.jar", "no such file");
        assertThat(grazer.file("plugins/old.jar", jar.bytes()).scan().fault()).contains(JAR, "plugins/old.jar too");
        assertThat(grazer.file("plugins/old.jar", "<html>").scan().fault()).contains("plugins/old.jar: is not a jar");
    }

    @Test
    void aChangedJarChangesTheDigestOfTheCfood() throws IOException {
        long before = digest();
        assertThat(digest()).isEqualTo(before);

        grazer.file(JAR, jar.with("note.txt", "changed").bytes());

        assertThat(digest()).isNotEqualTo(before);
    }

    private long digest() {
        return ConverterTree.load(UserFile.of(folder.resolve("cfood.yml")), folder, Warnings.IGNORE)
                .digest();
    }
}
