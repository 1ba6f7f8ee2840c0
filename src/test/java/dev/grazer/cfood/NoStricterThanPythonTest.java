package dev.grazer.cfood;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of these runs in the Python crawler, and gives one record. */
class NoStricterThanPythonTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        JSONFile           | debug_match: ''                 | "" counts as false
        JSONFile           | deactivate: maybe               | it is ignored
        JSONFile           | validate: 0                     |
        JSONFile           | validate: {id: x, dependencies: {a: [b]}} |
        JSONFile           | validate: {properties: {z: {$ref: '#/no'}}} | once data reaches it
        SimpleFile         | transform: {t: {in: a, out: $a, functions: [{lower: []}]}} |
        CSVTableConverter  | encoding: ansi                  | it is ignored
        CSVTableConverter  | decimal: comma                  | it is ignored
        CSVTableConverter  | nrows: 1.5                      | counts as 1
        CSVTableConverter  | skiprows: -1                    | skips nothing
        CSVTableConverter  | na_values: {a: [x]}             | not a mapping
        """)
    void aDoubtfulSettingIsAtMostAWarning(String type, String setting, String warning) {
        check("", type, setting, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        metadata: [a]                                                | it is ignored
        metadata: {Converters: {A: {package: b}}}                    | it is ignored
        metadata: {crawler-version: 0.9-1}                           |
        metadata: {macros: [!defmacro {name: a, definition: text}]}  | once the macro is called
        {a: !macro [], b: !!omap [x: 1], c: !!int 0o17, d: !!set {}} |
        """)
    void soIsADoubtfulHeader(String header, String warning) {
        check(header + "\n---\n", "SimpleFile", "", warning);
    }

    @Test
    void anUnfinishedMacroIsAFaultOnceItIsCalled() {
        assertThat(scan("a: !defmacro {name: m, definition: }\n---\n", "SimpleFile", "subtree: !macro {m: }")
                        .fault())
                .contains("cfood.yml:1", "the definition of the macro m");
    }

    private void check(String header, String type, String setting, String warning) {
        Grazer.Result result = scan(header, type, setting);

        assertThat(result.values("n")).containsExactly("1");
        if (warning == null) {
            assertThat(result.err()).doesNotContain("warning");
        } else {
            assertThat(result.err()).contains(warning);
        }
    }

    private Grazer.Result scan(String header, String type, String setting) {
        return Grazer.in(folder)
                .file("data/a", "{\"a\": 1}\n")
                .file(
                        "cfood.yml",
                        header + "root: {type: Directory, match: data, subtree: {f: {type: " + type
                                + ", match: a, records: {R: {n: 1}}, " + setting + "}}}")
                .scan();
    }
}
