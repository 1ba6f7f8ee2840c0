package dev.grazer.transform;

import static dev.grazer.text.PythonAnswers.assertAgreement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInTransformersTest {
    private static final List<TransformerType> OFFERED = ServiceLoader.load(TransformerPlugin.class).stream()
            .flatMap(plugin -> plugin.get().transformers().stream())
            .toList();

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            upper         |                                    | straße        | STRASSE
            lower         |                                    | null          | none
            strip         |                                    | "\\_ a b\\n"  | a b
            removeprefix  | prefix: ab, remove: a              | ababc         | abc
            removeprefix  | remove: 20                         | 2024          | '24'
            removesuffix  | suffix: .csv                       | a.csv.csv     | a.csv
            removesuffix  | remove: x                          | abc           | abc
            replace       | old: ., new: $1                    | a.b.c         | a$1b$1c
            replace       | remove: a, max: '2'                | banana        | bnna
            replace       | replace: a, insert: o, count: 0    | banana        | banana
            replace       | old: aa, new: null, count: -5      | aaaaa         | a
            replace       | old: '', new: '-'                  | a😀           | -a-😀-
            replace       | old: '', new: '-', maxreplace: 2   | abc           | -a-bc
            regex_replace | pattern: '\\d*', repl: _           | a12-b         | _a__-_b_
            regex_replace | old: '(a)(x)?', new: <\\1\\2>, max: 1 | banana     | b<a>nana
            regex_replace | match: a, count: -1                | banana        | banana
            regex_replace | remove: a                          | banana        | bnn
            split         | sep: ','                           | ',a,,'        | ['', a, '', '']
            split         | marker: ','                        | ''            | ['']
            split         | split_on: --, maxsplit: 1          | a--b--c       | [a, b--c]
            split         |                                    | ' a  b '      | [a, b]
            split         | sep: null, max: 1                  | ' a  b c '    | [a, 'b c ']
            split         |                                    | ' '           | []
            submatch      | match: 'n/?a', then: null          | n/a!          | null
            submatch      | match: b, then: 1                  | ab            | ab
            substitute_on_match  | pattern: 4, new_value: [x]  | 42            | [x]
            substitute_on_match  | pattern: 5, then: x         | 42            | 42
            substitute_with_dict | mapping: {2: two}           | '2'           | '2'
            substitute_with_dict | vocabulary: {1: one}        | true          | one
            substitute_with_dict | dictionary: {1.0: one}      | 1             | one
            substitute_with_dict | mapping: {null: none}       | null          | none
            substitute_with_dict | mapping: {a: b}             | [a]           | [a]
            contentless_list_to_none |                         | ['', [null, []]] | null
            contentless_list_to_none |                         | ['', [0]]     | ['', [0]]
            contentless_list_to_none |                         | {}            | {}
            cast_to_int   |                                    | ' -0_07 '     | -7
            cast_to_int   |                                    | -2.9          | -2
            cast_to_int   |                                    | 1.0e+22       | 10000000000000000000000
            cast_to_int   |                                    | true          | 1
            cast_to_float |                                    | '1e3'         | 1000.0
            cast_to_float |                                    | -Infinity     | -.inf
            cast_to_float |                                    | 3             | 3.0
            cast_to_float |                                    | false         | 0.0
            cast_to_bool  |                                    | fALSE         | false
            cast_to_bool  |                                    | true          | true
            force_to_bool |                                    | 'false'       | true
            force_to_bool |                                    | .nan          | true
            force_to_bool |                                    | -0.0          | false
            force_to_bool |                                    | {}            | false
            cast_to_str   |                                    | [a, 1.0]      | "['a', 1.0]"
            date_parse    |                                    | 2021-11-3     | '2021-11-03'
            date_parse    | old_format: '%d.%m.%Y'             | 3.2.0987      | '0987-02-03'
            datetime_parse |                                   | '2021-11-03t9:05:00' | '2021-11-03T09:05:00'
            datetime_parse | format: '%Y', datetime_format: '%H' | 7           | '1900-01-01T07:00:00'
            """)
    void mapsTheInput(String function, String parameters, String input, String result) {
        assertThat(function(function, parameters).apply(yaml(input), warnings::add))
                .isEqualTo(yaml(result));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cast_to_int   | '4.0'  | "4.0" cannot be cast to an integer; to cut off a fraction, use cast_to_float first
            cast_to_int   | .inf   | "inf" cannot be cast to an integer
            cast_to_int   | null   | a missing value (None) cannot be cast to an integer
            cast_to_float | '1,5'  | "1,5" cannot be cast to a float; replace a decimal comma with a point first
            cast_to_float | 1.5f   | "1.5f" cannot be cast to a float
            cast_to_float | [1]    | "[1]" cannot be cast to a float
            cast_to_bool  | 'yes'  | "yes" cannot be cast to a boolean; only true and false can
            date_parse    | null   | "None" does not fit the date format "%Y-%m-%d"
            """)
    void inputThatDoesNotFitIsQuoted(String function, String input, String message) {
        assertThatThrownBy(() -> function(function, null).apply(yaml(input), Warnings.IGNORE))
                .isInstanceOf(InputException.class)
                .hasMessage(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            removeprefix  |                      | the parameter "prefix" is missing
            removeprefix  | prefx: a             | is missing, and "prefx" is unknown; did you mean "prefix"?
            replace       | old: null            | the parameter "old" has no value
            replace       | old: a, new: no      | the parameter "new" must be text, not "False"; put it in quotes
            replace       | old: a, count: many  | the parameter "count" must be a whole number, not "many"
            regex_replace | pattern: (           | the pattern "(" is not valid
            regex_replace | pattern: a, repl: \\1 | the pattern has no group 1
            split         | sep: ''              | the separator is empty
            submatch      | match: a             | the parameter "substitute_with" is missing
            substitute_with_dict | mapping: [a]  | the parameter "mapping" must be a mapping, not "['a']"
            date_parse    | format: '%F'         | has the unknown code %F; write %Y-%m-%d
            """)
    void badParameterIsAFaultBeforeAnyInput(String function, String parameters, String message) {
        assertThatThrownBy(() -> function(function, parameters))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void unknownParameterIsIgnoredWithAWarningIfItLooksMisspelt() {
        Value result = function("split", "seperator: ',', comment: any").apply(Value.of("a,b c"), warnings::add);

        assertThat(result).isEqualTo(yaml("['a,b', c]"));
        assertThat(warnings).containsExactly("the parameter \"seperator\" is ignored; did you mean \"separator\"?");
    }

    @ParameterizedTest
    @CsvSource({"lower,,2", "upper,,3", "strip,,4", "split,max: 1,5"})
    void agreesWithPython(String function, String parameters, int column) {
        Transformer transformer = function(function, parameters);

        assertAgreement("texts", column, row -> transformer.apply(row.get(0), Warnings.IGNORE));
    }

    private static Transformer function(String name, String parameters) {
        return OFFERED.stream()
                .filter(type -> type.spellings().contains(name))
                .findFirst()
                .orElseThrow()
                .factory()
                .create(parameters == null ? MappingValue.EMPTY : (MappingValue) yaml("{" + parameters + "}"));
    }

    private static Value yaml(String text) {
        return YamlReader.parse(text, "test.yml", Warnings.IGNORE).value();
    }
}
