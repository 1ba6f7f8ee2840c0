package dev.grazer.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.entity.Datatype;
import dev.grazer.sync.intake.TypedValues;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TEXT     | " 07 "                     | '07'
            TEXT     | ""                         | ''
            TEXT     | 2.0                        | '2'
            TEXT     | 2.75                       | '2.75'
            TEXT     | 1.0e+20                    | '100000000000000000000'
            TEXT     | true                       | '1'
            TEXT     | 2031-04-09                 | '2031-04-09'
            TEXT     | 2031-04-09 14:05:30        | '2031-04-09T14:05:30'
            INTEGER  | " -1_000 "                 | -1000
            INTEGER  | 3.0                        | 3
            INTEGER  | 9223372036854775807        | 9223372036854775807
            DOUBLE   | "1.5e3"                    | 1500.0
            DOUBLE   | "-Infinity"                | -inf
            DOUBLE   | true                       | 1.0
            BOOLEAN  | "FALSE"                    | False
            DATETIME | "2031-04"                  | '2031-04'
            DATETIME | "2031-04-09 14:05+01:00"   | '2031-04-09T14:05+01:00'
            Site     | "0123"                     | 123
            Site     | "-5"                       | "-5"
            """)
    void valueThatFitsIsConverted(String datatype, String yaml, String typed) {
        assertThat(convert(datatype, yaml).repr()).isEqualTo(typed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TEXT     | {a: 1}
            TEXT     | [a]
            INTEGER  | 5.5
            INTEGER  | "5.0"
            INTEGER  | ""
            INTEGER  | true
            INTEGER  | 9223372036854775808
            INTEGER  | 1.0e+30
            DOUBLE   | "1,5"
            BOOLEAN  | 1
            BOOLEAN  | "yes"
            DATETIME | "2031-02-30"
            Site     | 1.5
            Site     | "99999999999999999999"
            """)
    void valueThatDoesNotFitIsRefused(String datatype, String yaml) {
        assertThatThrownBy(() -> convert(datatype, yaml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("does not fit the datatype " + datatype);
    }

    private static Value convert(String datatype, String yaml) {
        return TypedValues.convert(
                YamlReader.parse(yaml, "test", Warnings.IGNORE).value(), Datatype.of(datatype));
    }
}
