package dev.grazer.convert.table;

import dev.grazer.convert.NodeSettings;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads a node's table options. Like the Python crawler it takes a single value for a list, and "1" for 1. */
final class OptionReader {
    private final NodeSettings node;

    OptionReader(NodeSettings node) {
        this.node = node;
    }

    Optional<List<YamlNode>> items(String key) {
        return node.get(key).map(OptionReader::asList);
    }

    List<String> texts(String key) {
        YamlNode value = node.get(key).orElse(null);
        if (value instanceof YamlNode.Mapping) {
            node.warnings().warn(value.where(), key + " takes a list for all columns, not a mapping; it is ignored");
            return List.of();
        }
        return value == null ? List.of() : texts(key, value);
    }

    List<String> texts(String key, YamlNode value) {
        return asList(value).stream().map(item -> text(key, item)).toList();
    }

    String text(String key, YamlNode value) {
        YamlNode.Scalar scalar = scalar(key, value);
        String text = scalar.value().text();
        if (scalar.value() instanceof BooleanValue && !text.equalsIgnoreCase(scalar.written())) {
            node.warnings()
                    .warn(
                            value.where(),
                            key + ": YAML reads " + scalar.written() + " as " + text
                                    + "; for the word, put it in quotes");
        }
        return text;
    }

    boolean flag(String key, boolean standard) {
        return node.get(key)
                .map(value -> switch (Names.fold(value.value().text())) {
                    case "true" -> true;
                    case "false" -> false;
                    default -> throw value.mustBe(key, "true or false");
                })
                .orElse(standard);
    }

    /** A setting that maps column names to one of some known words. */
    <T> Map<String, T> perColumn(String key, Map<String, T> known) {
        Map<String, T> choices = new LinkedHashMap<>();
        YamlNode value = node.get(key).orElse(null);
        if (value instanceof YamlNode.Mapping mapping) {
            for (YamlNode.Entry entry : mapping.entries()) {
                choices.put(entry.name(), choice(key + " of " + Messages.quote(entry.name()), entry.value(), known));
            }
        } else if (value != null && !value.isFalsy()) {
            throw value.mustBe(key, "a mapping with column names as keys");
        }
        return choices;
    }

    static <T> T choice(String what, YamlNode value, Map<String, T> known) {
        T chosen = known.get(value.value().text());
        if (chosen == null) {
            String words = known.keySet().stream().sorted().map(Messages::quote).collect(Collectors.joining(", "));
            throw value.mustBe(what, "one of " + words);
        }
        return chosen;
    }

    static YamlNode.Scalar scalar(String key, YamlNode value) {
        if (value instanceof YamlNode.Scalar scalar) {
            return scalar;
        }
        throw value.mustBe(key, "a text or a number");
    }

    int count(String key, YamlNode value) {
        return withoutFraction(key, value)
                .filter(number -> number >= 0)
                .orElseThrow(() -> value.mustBe(key, "a whole number from 0 up"));
    }

    int position(String key, YamlNode value) {
        return withoutFraction(key, value).orElseThrow(() -> value.mustBe(key, "a position, counted from 0"));
    }

    /** Python cuts the fraction off. */
    private Optional<Integer> withoutFraction(String key, YamlNode value) {
        if (value.value() instanceof FloatValue number
                && Double.isFinite(number.value())
                && wholeNumber(number).isEmpty()) {
            node.warnings().warn(value.where(), key + ": " + number.text() + " counts as " + (int) number.value());
            return Optional.of((int) number.value());
        }
        return wholeNumber(value.value());
    }

    static Optional<Integer> wholeNumber(Value value) {
        if (value instanceof BooleanValue truth) {
            return Optional.of(truth.value() ? 1 : 0);
        }
        return Numbers.parseFloat(value.text())
                .map(FloatValue::value)
                .filter(number -> number == Math.rint(number))
                .map(Double::intValue);
    }

    static List<YamlNode> asList(YamlNode value) {
        return value instanceof YamlNode.Sequence list ? list.items() : List.of(value);
    }
}
