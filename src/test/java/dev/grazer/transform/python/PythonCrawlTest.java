package dev.grazer.transform.python;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(PythonInstalled.class)
class PythonCrawlTest {
    private static final String TREE = """
            root:
              type: Directory
              match: data
              subtree:
                run:
                  type: SimpleFile
                  match: (?P<n>.*)
                  transform: {t: {in: $n, out: $v, functions: [%s]}}
                  records: {Run: {name: $n, reading: $v}}
            """;

    private Grazer grazer;

    @BeforeEach
    void writeThePackage(@TempDir Path folder) {
        grazer = Grazer.in(folder)
                .withVariable("PYTHONPATH", "code")
                .file("data/21", "")
                .file("struct.py", "raise Exception('the working directory is not searched')")
                .file("code/lab/__init__.py", "")
                .file("code/constants.py", "OFFSET = 0")
                .file("code/lab/tools.py", """
                        from constants import OFFSET

                        def scale(value, parameters):
                            return int(value) * parameters["by"] + OFFSET

                        def given(value, parameters):
                            return repr(parameters)
                        """);
    }

    private Grazer cfood(String packageName, String function, String calls) {
        return grazer.file(
                "cfood.yml",
                "Transformers: {f: {package: %s, function: %s}}\n".formatted(packageName, function)
                        + TREE.formatted(calls));
    }

    @Test
    void aCrawlRunsTheFunctionAndNoticesAChangeToItsCode() {
        cfood("lab.tools", "scale", "f: {by: 2}")
                .file("model.yml", "Run: {recommended_properties: {reading: {datatype: INTEGER}}}")
                .file("identifiables.yml", "Run: [name]");

        grazer.run("crawl", ".", "--format", "json").json();
        assertThat(grazer.run("export", "--format", "json").values("reading")).containsExactly("42");

        grazer.file("code/constants.py", "OFFSET = 1")
                .run("crawl", ".", "--format", "json")
                .json();
        assertThat(grazer.run("export", "--format", "json").values("reading")).containsExactly("43");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{f: } | None", "f: {} | {}", "f: {a: $n} | {'a': '21'}"})
    void parametersArriveAsWritten(String call, String seen) {
        assertThat(cfood("lab.tools", "given", call).scan().values("reading")).containsExactly('"' + seen + '"');
    }

    @Test
    void aModuleMayLieInThePluginsFolder() {
        cfood("beside", "size", "{f: }").file("plugins/beside.py", "def size(value): return len(value)");

        assertThat(grazer.scan().values("reading")).containsExactly("2");
    }

    @Test
    void aFailureNamesTheFileTheNodeAndTheLineOfPython() {
        assertThat(cfood("lab.tools", "scale", "f: {times: 2}").scan().fault())
                .contains("data/21", "lab.tools.scale raised KeyError: 'by' at tools.py:4", "root/run");
    }

    @ParameterizedTest
    @CsvSource({
        "lab.tool, scale, No module named 'lab.tool'",
        "lab.tools, scael, no such function",
        "faulty, f, SyntaxError"
    })
    void whatCannotBeImportedIsAFaultOfTheCfood(String packageName, String function, String cause) {
        cfood(packageName, function, "").file("code/faulty.py", "def f(");

        assertThat(grazer.scan().fault()).contains("cfood.yml:1", packageName, function, cause);
    }

    @Test
    void pythonIsNeededOnlyWhereAFunctionOfItsIs() {
        grazer.withVariable("GRAZER_PYTHON", "/no/such python");

        assertThat(cfood("lab.tools", "scale", "").scan().fault()).contains("/no/such python", "GRAZER_PYTHON");
        assertThat(cfood("caoscrawler.transformer_functions", "cast_to_int", "{f: }")
                        .scan()
                        .values("reading"))
                .containsExactly("21");

        Grazer.Result unused = grazer.file(
                        "cfood.yml", "metadata: {Transformers: {f: {package: p, function: f}}}\n" + TREE.formatted(""))
                .scan();
        assertThat(unused.values("reading")).containsExactly("\"21\"");
        assertThat(unused.err()).contains("warning", "GRAZER_PYTHON");
    }
}
