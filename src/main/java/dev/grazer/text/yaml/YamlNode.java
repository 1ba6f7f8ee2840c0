package dev.grazer.text.yaml;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.Optional;

/** A piece of a YAML document that knows where it stands. Aliases, merges and duplicate keys are resolved. */
public sealed interface YamlNode {
    SourceLocation where();

    /** The content, without places. */
    Value value();

    default boolean isNull() {
        return this instanceof Scalar scalar && scalar.value().isNull();
    }

    /** Whether Python takes this for false: null, false, zero, or an empty text, list or mapping. */
    default boolean isFalsy() {
        if (this instanceof Scalar scalar) {
            Value value = scalar.value();
            return value.isNull()
                    || List.of(Value.of(false), Value.of(0), Value.of(0.0), Value.of(""))
                            .contains(value);
        }
        return this instanceof Sequence list
                ? list.items().isEmpty()
                : ((Mapping) this).entries().isEmpty();
    }

    /** The text, if this is a scalar that YAML types as text. */
    default Optional<String> asText() {
        return this instanceof Scalar scalar && scalar.value() instanceof TextValue text
                ? Optional.of(text.text())
                : Optional.empty();
    }

    /** For messages: a scalar in quotes, or "nothing", "a list" or "a mapping". */
    default String describe() {
        if (this instanceof Scalar scalar) {
            return scalar.isNull() ? "nothing" : Messages.quote(scalar.written());
        }
        return this instanceof Sequence ? "a list" : "a mapping";
    }

    /** The fault for a node of the wrong shape: {@code what must be expected, not ...}. */
    default InputException mustBe(String what, String expected) {
        return new InputException(where(), what + " must be " + expected + ", not " + describe());
    }

    /**
     * A scalar.
     *
     * @param written its characters, without quotes: {@code 010}
     * @param value what they mean: the integer 8
     */
    record Scalar(String written, Value value, SourceLocation where) implements YamlNode {
        public static Scalar text(String text, SourceLocation where) {
            return new Scalar(text, Value.of(text), where);
        }
    }

    record Sequence(List<YamlNode> items, SourceLocation where) implements YamlNode {
        public Sequence {
            items = List.copyOf(items);
        }

        @Override
        public ListValue value() {
            return new ListValue(items.stream().map(YamlNode::value).toList());
        }
    }

    record Mapping(List<Entry> entries, SourceLocation where) implements YamlNode {
        public Mapping {
            entries = List.copyOf(entries);
        }

        /** The value under the key that is written so. A null value is present; see {@link #given}. */
        public Optional<YamlNode> get(String name) {
            return entries.stream()
                    .filter(entry -> entry.name().equals(name))
                    .map(Entry::value)
                    .findFirst();
        }

        /** Like {@link #get}, but a null value counts as absent. */
        public Optional<YamlNode> given(String name) {
            return get(name).filter(node -> !node.isNull());
        }

        @Override
        public MappingValue value() {
            return new MappingValue(
                    entries.stream()
                            .map(entry -> new MappingValue.Key(
                                    entry.name(), entry.key().value()))
                            .toList(),
                    entries.stream().map(entry -> entry.value().value()).toList());
        }
    }

    record Entry(Scalar key, YamlNode value) {
        /** The key as written. */
        public String name() {
            return key.written();
        }
    }
}
