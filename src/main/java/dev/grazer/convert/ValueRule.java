package dev.grazer.convert;

import dev.grazer.text.Template;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A value in a cfood, which may depend on variables. */
sealed interface ValueRule {
    Value evaluate(Scope scope);

    /** The variables that can give their own value, and so perhaps a record, to the result. */
    Stream<String> wholeVariables();

    /** A text is substituted; anything else is itself. */
    static ValueRule of(YamlNode node) {
        return node.asText().map(ValueRule::ofText).orElseGet(() -> new Constant(node.value()));
    }

    static ValueRule ofText(String text) {
        Template template = Template.of(text);
        return template.isConstant() ? new Constant(Value.of(template.fill(name -> null))) : new Substituted(template);
    }

    /** Like {@link #of}, and the texts directly in a list are substituted too. */
    static ValueRule ofItems(YamlNode node) {
        return node instanceof YamlNode.Sequence list
                ? new Items(list.items().stream().map(ValueRule::of).toList())
                : of(node);
    }

    record Constant(Value value) implements ValueRule {
        @Override
        public Value evaluate(Scope scope) {
            return value;
        }

        @Override
        public Stream<String> wholeVariables() {
            return Stream.empty();
        }
    }

    record Substituted(Template template) implements ValueRule {
        @Override
        public Value evaluate(Scope scope) {
            return template.substitute(scope);
        }

        @Override
        public Stream<String> wholeVariables() {
            return template.wholeValue().stream();
        }
    }

    record Items(List<ValueRule> items) implements ValueRule {
        @Override
        public Value evaluate(Scope scope) {
            List<Value> values = new ArrayList<>(items.size());
            for (ValueRule item : items) {
                values.add(item.evaluate(scope));
            }
            return new ListValue(values);
        }

        @Override
        public Stream<String> wholeVariables() {
            return items.stream().flatMap(ValueRule::wholeVariables);
        }
    }
}
