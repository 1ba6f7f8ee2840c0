package dev.grazer.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    private static final Reference SAMPLE = () -> "a sample";
    private static final Map<String, Value> VALUES = Map.of(
            "n", Value.of(4),
            "n.path", Value.of("/d"),
            "größe", Value.of(1.5),
            "gr", Value.of("G"),
            "raw", Value.of("$n"),
            "none", NullValue.NULL,
            "Sample", SAMPLE,
            "samples", ListValue.of(SAMPLE));

    private final List<String> unknown = new ArrayList<>();
    private final Template.Variables variables = new Template.Variables() {
        @Override
        public Value lookUp(String name) {
            return VALUES.get(name);
        }

        @Override
        public void unknown(String name) {
            unknown.add(name);
        }
    };

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $n              | 4
            ${n}            | 4
            ${n             | 4
            $n}             | 4
            $größe          | 1.5
            $n.path         | '/d'
            $none           | None
            at $n.path      | 'at 4.path'
            at ${n.path}    | 'at /d'
            $größe m        | 'Göße m'
            $none!          | 'None!'
            $$n $$$n        | '$n $4'
            $raw$raw        | '$n$n'
            5$ $7 ${a-b} $  | '5$ $7 ${a-b} $'
            """)
    void wholeVariableKeepsItsTypeAndAllElseIsText(String template, String result) {
        assertThat(Template.of(template).substitute(variables).repr()).isEqualTo(result);
        assertThat(unknown).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $n             | 4
            $n}            | '4}'
            $n.path        | '4.path'
            ${n.path}      | '${n.path}'
            $${${n}.path}  | '${4.path}'
            """)
    void parametersOfMacrosHaveNoDots(String template, String result) {
        assertThat(Template.of(template, Template.Syntax.PARAMETERS)
                        .substitute(variables)
                        .repr())
                .isEqualTo(result);
    }

    @Test
    void unknownVariableStaysAndIsReported() {
        assertThat(Template.of("$x and ${y.z}").fill(variables)).isEqualTo("$x and ${y.z}");
        assertThat(unknown).containsExactly("x", "y.z");
    }

    @Test
    void recordCanBeTheWholeValueButNoPartOfAText() {
        assertThat(Template.of("$Sample").substitute(variables)).isSameAs(SAMPLE);
        assertThatThrownBy(() -> Template.of("of $Sample").substitute(variables))
                .hasMessageContaining("the variable Sample is a record");
        assertThatThrownBy(() -> Template.of("of $samples").substitute(variables))
                .hasMessageContaining("samples");
    }
}
