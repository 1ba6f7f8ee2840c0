package dev.grazer.text.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.BadInput;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ¶ stands for a line feed and → for a tab. */
class YamlReaderTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            `# nothing`                                  ; None
            [1e3, 1.0e+3, =, 2024-13-01, '7', 0x1F]      ; ['1e3', 1000.0, '=', '2024-13-01', '7', 31]
            [!!str 1, !!int '2', !!float 3, !!bool yEs]  ; ['1', 2, 3.0, True]
            [!!null a, !!timestamp '2024-1-2']           ; [None, datetime.date(2024, 1, 2)]
            a: &a {x: 1, y: 1}¶b: {y: 2, <<: *a}         ; {'a': {'x': 1, 'y': 1}, 'b': {'x': 1, 'y': 2}}
            {z: 0, <<: [{a: 1, b: 1}, {b: 2, c: 2}]}     ; {'b': 1, 'c': 2, 'a': 1, 'z': 0}
            {'<<': {a: 1}}                               ; {'<<': {'a': 1}}
            "a\\/b\\→c\\ud83d\\ude00"                    ; 'a/b\\tc😀'
            a: "x→y"¶b: |¶  x¶  →y¶c: 1 #→z              ; {'a': 'x\\ty', 'b': 'x\\n\\ty\\n', 'c': 1}
            a: x→y→                                      ; {'a': 'x\\ty'}
            ---¶a: 1¶...¶                                ; {'a': 1}
            """)
    void readsWithoutAWarning(String yaml, String content) {
        assertThat(parse(yaml).repr()).isEqualTo(content);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            a: 1¶b: 2¶a: 3 ; {'a': 3, 'b': 2} ; data.yml:3:1: the key "a" occurs twice
            a: 010         ; {'a': 8}         ; data.yml:1:4: 010 is an octal number and means 8
            - 12:30        ; [750]            ; data.yml:1:3: 12:30 is a base-60 number and means 750
            """)
    void warnsOfWhatIsSeldomMeant(String yaml, String content, String warning) {
        assertThat(parse(yaml).repr()).isEqualTo(content);
        assertThat(warnings).singleElement().asString().startsWith(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            a:¶→b: 1           ; data.yml:2:1: not valid YAML: a tab is used for indentation
            a: 1¶→b: 2         ; data.yml:2:1: not valid YAML: a tab is used for indentation
            a:¶  b: 1¶  →c: 2  ; data.yml:3:3: not valid YAML: a tab is used for indentation
            a: x¶→y            ; data.yml:2:1: not valid YAML: a tab is used for indentation
            a:→1               ; data.yml:1:3: not valid YAML: a tab is not allowed here
            a: 1¶b: [2¶        ; data.yml:3:1: not valid YAML: expected ',' or ']'
            a: 1¶b: c: d       ; data.yml:2:5: not valid YAML: mapping values are not allowed here
            a: "\\d"           ; data.yml:1:6: not valid YAML: found unknown escape character d
            a: "\\UFFFFFFFF"   ; data.yml:1: not valid YAML: the escape \\UFFFFFFFF is no character
            a: 1¶b: x\u0007y   ; data.yml:2: not valid YAML: the character U+0007 is not allowed
            a: 1¶---¶b: 2      ; data.yml:3:1: a second YAML document starts
            a: &x [*x]         ; data.yml:1:8: the alias *x is recursive
            a: &¶b: 1          ; data.yml:1:5: not valid YAML: unexpected character found \\n
            a: *csv            ; data.yml:1:4: the alias *csv has no anchor
            a: !macro {b: 1}   ; data.yml:1:4: the tag !macro is not allowed here
            a: !!python/name:x ; data.yml:1:4: the tag !!python/name:x is not allowed here
            a: !!int x         ; data.yml:1:4: "x" does not fit the tag !!int
            <<: 1              ; data.yml:1:5: what << merges must be a mapping, not "1"
            [a]: 1             ; data.yml:1:1: a key must be a single value, not a list
            """)
    void faultNamesPlaceAndCause(String yaml, String message) {
        assertThatThrownBy(() -> parse(yaml))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("\n")
                .hasMessageStartingWith(message);
    }

    @Test
    void keysKeepTheirSpellingBesideTheirType() {
        MappingValue mapping = (MappingValue) parse("{no: 1, 010: 2}");

        assertThat(mapping.keys())
                .containsExactly(new MappingValue.Key("no", Value.of(false)), new MappingValue.Key("010", Value.of(8)));
        assertThat(warnings).isEmpty();
    }

    @Test
    void emojiSurvivesAtEveryPlaceAroundTheEndOfTheParsersBuffer() {
        for (int length = 1015; length < 1030; length++) {
            String text = "a".repeat(length) + "😀".repeat(1100);

            assertThat(parse(text)).isEqualTo(Value.of(text));
        }
    }

    @Test
    void billionLaughsAreRefused() {
        String laughs = IntStream.range(1, 12)
                .mapToObj(n -> "l%d: &l%d [%s]¶"
                        .formatted(n, n, "*l%d,".formatted(n - 1).repeat(10)))
                .collect(Collectors.joining("", "l0: &l0 lol¶", ""));

        assertThatThrownBy(() -> parse(laughs)).hasMessageContainingAll("data.yml:", "GRAZER_LIMIT_YAML_ALIAS_VALUES");
    }

    @Test
    void deepNestingIsRefusedAlsoThroughAliases() throws Exception {
        assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("GRAZER_LIMIT_YAML_DEPTH");
        BadInput.withLimit("yaml-depth", 3, () -> {
            assertThat(parse("a: &a [[1]]").text()).isEqualTo("{'a': [[1]]}");
            assertThatThrownBy(() -> parse("a: &a [[1]]¶b: [*a]")).hasMessageStartingWith("data.yml:2:5: more than 3");
        });
    }

    @Test
    void nestingUpToTheLimitIsRead() {
        String nested = "[".repeat(500) + "]".repeat(500);

        assertThat(parse(nested).text()).isEqualTo(nested);
    }

    @Test
    void hugeIntegerIsRefused() {
        assertThatThrownBy(() -> parse("9".repeat(20_000))).hasMessageContaining("GRAZER_LIMIT_INTEGER_DIGITS");
    }

    @Test
    void untypedHeaderIsAllTextAndCountsLinesFromItsStart() {
        assertThat(YamlReader.parseUntyped("a: [012, yes]\nb:", "note.md", 5, warnings::add)
                        .value()
                        .text())
                .isEqualTo("{'a': ['012', 'yes'], 'b': ''}");
        assertThatThrownBy(() -> YamlReader.parseUntyped("a: 1\nb: c: d", "note.md", 5, warnings::add))
                .hasMessageStartingWith("note.md:6:");
    }

    @Test
    void inACfoodAnUnknownEscapeKeepsItsBackslash(@TempDir Path folder) throws IOException {
        Path cfood = Files.writeString(folder.resolve("cfood.yml"), """
                a: '😀\\d'
                b: "\\d+\\.\\t\\\\d\\😀"
                """);

        List<YamlNode> documents =
                YamlReader.readLeniently(new UserFile(cfood, "cfood.yml"), YamlTags.NONE, warnings::add);

        assertThat(((MappingValue) documents.get(0).value()).values())
                .containsExactly(Value.of("😀\\d"), Value.of("\\d+\\.\t\\d\\😀"));
        assertThat(warnings).isNotEmpty().allMatch(warning -> warning.startsWith("cfood.yml:2: an unknown escape"));
    }

    private Value parse(String yaml) {
        return YamlReader.parse(yaml.replace('¶', '\n').replace('→', '\t'), "data.yml", warnings::add)
                .value();
    }
}
