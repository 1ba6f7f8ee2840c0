package dev.grazer.text;

import static dev.grazer.text.PythonAnswers.assertAgreement;
import static dev.grazer.text.PythonAnswers.items;
import static dev.grazer.text.PythonAnswers.texts;

import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.time.DateFormat;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AgreesWithPythonTest {
    @Test
    void patternsAreRefusedOrMatchAlike() {
        assertAgreement("matches", 2, row -> {
            PythonPattern pattern = PythonPattern.compile(row.get(0).text(), row.get(1) == BooleanValue.TRUE);
            List<Value> trials = row.get(2).isNull() ? List.of() : items(row.get(2));
            return new ListValue(trials.stream()
                    .map(trial -> trial(pattern, items(trial).get(0)))
                    .toList());
        });
    }

    @Test
    void matchesAreReplacedAlike() {
        assertAgreement("replacements", 4, row -> {
            long count = ((IntegerValue) row.get(3)).longValue();
            return Value.of(PythonPattern.compile(row.get(0).text(), false)
                    .replacedBy(row.get(1).text())
                    .apply(row.get(2).text(), count == 0 ? Long.MAX_VALUE : count));
        });
    }

    @Test
    void textsAreSplitAlike() {
        assertAgreement(
                "replacements",
                5,
                row -> texts(PythonPattern.compile(row.get(0).text(), false)
                        .split(row.get(2).text())));
    }

    @Test
    void floatsHaveTheSameTextForm() {
        assertAgreement("floats", 1, row -> {
            long bits = Long.parseUnsignedLong(row.get(0).text(), 16);
            return Value.of(Value.of(Double.longBitsToDouble(bits)).text());
        });
    }

    @Test
    void textsAreQuotedAlike() {
        assertAgreement("texts", 1, row -> Value.of(row.get(0).repr()));
    }

    @Test
    void integersAreReadAlike() {
        assertAgreement(
                "numbers", 1, row -> textForm(Numbers.parseInteger(row.get(0).text())));
    }

    @Test
    void floatsAreReadAlike() {
        assertAgreement(
                "numbers", 2, row -> textForm(Numbers.parseFloat(row.get(0).text())));
    }

    @Test
    void datesAreReadAlike() {
        assertAgreement(
                "dates",
                2,
                row -> Value.of(DateFormat.compile(row.get(0).text())
                        .parse(row.get(1).text())
                        .text()));
    }

    @Test
    void yamlScalarsAreTypedAlike() {
        assertAgreement(
                "yaml_scalars",
                1,
                row -> Value.of(items(yaml("- " + row.get(0).text())).get(0).repr()));
    }

    @Test
    void yamlDocumentsAreRefusedOrReadAlike() {
        assertAgreement(
                "yaml_documents", 1, row -> Value.of(yaml(row.get(0).text()).repr()));
    }

    private static Value trial(PythonPattern pattern, Value text) {
        List<Value> groups = new ArrayList<>();
        boolean matched =
                pattern.match(text.text(), (name, part) -> groups.add(part == null ? NullValue.NULL : Value.of(part)));
        return ListValue.of(text, matched ? new ListValue(groups) : NullValue.NULL);
    }

    private static Value textForm(Optional<? extends Value> number) {
        return number.<Value>map(value -> Value.of(value.text())).orElse(NullValue.NULL);
    }

    private static Value yaml(String document) {
        return YamlReader.parse(document, "case.yml", Warnings.IGNORE).value();
    }
}
