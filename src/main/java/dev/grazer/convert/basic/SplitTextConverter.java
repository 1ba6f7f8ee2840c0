package dev.grazer.convert.basic;

import dev.grazer.convert.Children;
import dev.grazer.convert.Deferred;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.element.ScalarElement;
import dev.grazer.element.ValueElement;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import java.util.Set;
import java.util.regex.Pattern;

/** A text whose children are its pieces. */
final class SplitTextConverter extends ScalarConverter {
    private final Deferred<Pattern> separator;

    SplitTextConverter(NodeSettings node) {
        super(node, textPatterns(node), Set.of(ScalarElement.Kind.TEXT));
        separator = node.deferred(() -> Pattern.compile(
                node.firstOf("sep", "separator", "marker", "split_on")
                        .map(SplitTextConverter::separator)
                        .orElse(","),
                Pattern.LITERAL));
    }

    private static String separator(YamlNode written) {
        if (written instanceof YamlNode.Scalar && !written.value().text().isEmpty()) {
            return written.value().text();
        }
        throw written.mustBe("the separator", "a text that is not empty");
    }

    @Override
    public Children children(ScalarElement text, Scope scope) {
        String[] pieces = separator.get().split(text.value().text(), -1);
        return Children.indexed(pieces.length, i -> ValueElement.of(text.name() + "_" + i, Value.of(pieces[i])));
    }
}
