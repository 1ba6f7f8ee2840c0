package dev.grazer.text.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.text.InputException;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ¶ stands for a line feed. */
class JsonReaderTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            [7, 7.0, 1e2, -0, -0.0, "7"]            ; [7, 7.0, 100.0, 0, -0.0, '7']
            [NaN, Infinity, -Infinity, 1e999]       ; [nan, inf, -inf, inf]
            123456789012345678901234567890          ; 123456789012345678901234567890
            {"b": null, "a": {"": [true]}}          ; {'b': None, 'a': {'': [True]}}
            "a\\/b\\ud83d\\ude00"                   ; 'a/b😀'
            """)
    void readsTypedValuesInTheirOrder(String json, String content) {
        assertThat(parse(json).repr()).isEqualTo(content);
    }

    @Test
    void lastOfTwoEqualKeysWinsAtTheFirstOnesPlace() {
        assertThat(parse("{\"a\": 1, \"b\": 2,¶\"a\": 3}").text()).isEqualTo("{'a': 3, 'b': 2}");
        assertThat(warnings).containsExactly("data.json:2:1: the key \"a\" occurs twice; the last value counts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ` `            ; data.json:    ; the file is empty
            {"a": [1,¶     ; data.json:2:  ; the file ends too early
            ["a            ; data.json:1:  ; the file ends too early
            {"a": 1,¶}     ; data.json:2:1 ; '}'
            [1,]           ; data.json:1:4 ; ']'
            [1}            ; data.json:1:3 ; '}'
            {'a': 1}       ; data.json:1:2 ; double-quote
            [1, // one¶2]  ; data.json:1:5 ; comment
            [007]          ; data.json:1:  ; Leading zeroes
            [+1]           ; data.json:1:  ; plus sign
            [None]         ; data.json:1:  ; 'None'
            ["a¶b"]        ; data.json:1:  ; has to be escaped
            {}¶{}          ; data.json:2:1 ; more follows after the end
            """)
    void faultNamesPlaceAndCauseOnOneLine(String json, String place, String cause) {
        assertThatThrownBy(() -> parse(json))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(place)
                .hasMessageContainingAll("not valid JSON", cause)
                .message()
                .doesNotContain("\n", "Feature", "Source:", "REDACTED");
    }

    @Test
    void nestingIsReadUpToTheLimitAndRefusedBeyond() {
        String nested = "[".repeat(500) + "]".repeat(500);

        assertThat(parse(nested).text()).isEqualTo(nested);
        assertThatThrownBy(() -> parse("[".repeat(1_000_000)))
                .hasMessage(
                        "data.json:1:501: more than 500 levels of nesting; to allow more, set GRAZER_LIMIT_JSON_DEPTH");
    }

    @Test
    void hugeIntegerIsRefused() {
        assertThatThrownBy(() -> parse("9".repeat(1_000_000)))
                .hasMessageContainingAll("data.json:1:", "GRAZER_LIMIT_INTEGER_DIGITS");
    }

    private Value parse(String json) {
        return JsonReader.parse(json.replace('¶', '\n'), "data.json", warnings::add);
    }
}
