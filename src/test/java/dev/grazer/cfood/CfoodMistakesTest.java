package dev.grazer.cfood;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CfoodMistakesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {type: Directry} | cfood.yml:5:18: root/inner: unknown type "Directry"; did you mean "Directory"?
            {typ: Directory} | cfood.yml:5:11: root/inner: the key "type" is missing; found "typ", did you mean "type"?
            just text | cfood.yml:5:11: root/inner: a node must be a mapping, not "just text"
            {type: Directory, match: 2024} | cfood.yml:5:36: root/inner: match must be a pattern in quotes, not "2024"
            {type: Date, match: x} | root/inner: Date does not take match: "x"; use match_name or match_value
            {type: PropertiesFromDictElement, record_from_dict: {}} | root/inner: the key "variable_name" is missing
            {type: Directory, match: x, transform: {t: {in: a, out: $b}}} | root/inner: the key "functions" is missing
            {type: Directory, match: x, subtree: [a]} | root/inner: subtree must be a mapping, not a list
            {type: JSONFile, match: x, validate: gone.json} | gone.json: cannot be read: no such file or folder
            """)
    void someMistakesRefuseTheCfoodEvenIfNothingReachesThem(String node, String message) {
        assertThat(withInnerNode("nothing", node).scan().fault()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {type: SimpleFile} | the key "match" is missing
            {type: SimpleFile, match: "("} | match:
            {type: SimpleFile, match: a, records: {A: {role: Fille}}} | the role of A must be Record or File, not "Fille"; did you mean "File"?
            {type: SimpleFile, match: a, records: {A: {m: {unit: g}}}} | the property "m" is a mapping without the key value
            {type: SimpleFile, match: a, records: {A: {m: {value: 1, collection_mode: lists}}}} | did you mean "list"?
            {type: SimpleFile, match: a, transform: {t: {in: a, out: b, functions: []}}} | out of the transform step t must be one variable
            {type: SimpleFile, match: a, transform: {t: {in: a, out: $b, functions: [{uper: }]}}} | unknown function "uper"; did you mean "upper"?
            {type: SimpleFile, match: a, transform: {t: {in: a, out: $b, functions: [{replace: }]}}} | replace:
            {type: SimpleFile, match: a, transform: {t: {in: a, out: $b, functions: [{replace: {new: $root}}]}}} | "old" is missing
            """)
    void otherMistakesWarnAtLoadAndFailWhenReached(String node, String message) {
        Grazer.Result unreached = withInnerNode("nothing", node).scan();
        assertThat(unreached.code()).isZero();
        assertThat(unreached.err()).contains("warning: cfood.yml:5:", "root/inner", message);

        assertThat(withInnerNode("data", node).scan().fault()).contains("cfood.yml:5:", "data/a.txt", message);
    }

    @Test
    void aMisspeltKeyOrVariableGetsASuggestion() {
        String node = "{type: SimpleFile, match: '(?P<sample>a)', subtre: {}, records: {A: {x: $sampel}}}";

        assertThat(withInnerNode("data", node).scan().err())
                .contains("the key \"subtre\" is ignored; did you mean \"subtree\"?")
                .contains("\"sampel\" is not defined, so it stays as written; did you mean \"sample\"?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.15", "v0.15.0", "0.15.0rc1", "0.9", "0.10", "0.15.0.dev1", "0.15.0.0"})
    void theImplementedVersionAndEarlierOnesAreAccepted(String version) {
        assertThat(withVersion(version).scan().values("x")).containsExactly("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.15.1", "0.16.0a1", "1", "0.20", "0.15.0.1"})
    void aLaterVersionIsRefused(String version) {
        assertThat(withVersion(version).scan().fault()).contains("cfood.yml:2:", version, "implements 0.15.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | cfood.yml: the cfood is empty
            [a, b] | a cfood must be a mapping, not a list
            a: 1;---;b: 2;---;c: 3 | cfood.yml:5:1: a third YAML document starts
            a: &a {b: *a} | cfood.yml:1:11: the alias *a is recursive
            macros: [!defmacro {name: M}] | the key "definition" is missing
            macros: [!defmacro {name: M, definition: {}}];a: !macro {M: 5} | cfood.yml:2:15: a call of the macro M must be a mapping
            """)
    void aFileThatIsNoCfoodIsRefused(String lines, String message) {
        assertThat(lab(lines.replace(';', '\n')).scan().fault()).contains(message);
    }

    @Test
    void macrosThatMultiplyWithoutEndAreRefused() {
        String macros = IntStream.range(1, 40)
                .mapToObj(n -> "- !defmacro {name: M%d, definition: {a: !macro {M%d: }, b: !macro {M%2$d: }}}\n"
                        .formatted(n, n - 1))
                .collect(Collectors.joining("", "macros:\n- !defmacro {name: M0, definition: {a: 1}}\n", ""));

        assertThat(lab(macros).scan().fault()).contains("cfood.yml:", "GRAZER_LIMIT_MACRO_VALUES");
    }

    @Test
    void aTextThatMacrosDoubleAgainAndAgainIsRefused() {
        String macros = IntStream.range(1, 60)
                .mapToObj(n -> "- !defmacro {name: M%d, definition: !macro {M%d: {p: $p$p}}}\n".formatted(n, n - 1))
                .collect(Collectors.joining("", "macros:\n- !defmacro {name: M0, definition: {a: $p}}\n", ""));

        assertThat(lab(macros).scan().fault()).contains("cfood.yml:", "GRAZER_LIMIT_MACRO_VALUES");
    }

    private Grazer withInnerNode(String rootPattern, String node) {
        return lab("root:\n  type: Directory\n  match: " + rootPattern + "\n  subtree:\n   inner: " + node);
    }

    private Grazer withVersion(String version) {
        return lab("metadata:\n  crawler-version: " + version
                + "\n---\nroot: {type: Directory, match: data, records: {A: {x: 1}}}");
    }

    private Grazer lab(String cfood) {
        return Grazer.in(folder).file("cfood.yml", cfood).file("data/a.txt", "");
    }
}
