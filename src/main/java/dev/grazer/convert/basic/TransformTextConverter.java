package dev.grazer.convert.basic;

import dev.grazer.convert.Children;
import dev.grazer.convert.Deferred;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.element.ScalarElement;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.transform.Transformer;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A text whose one child is what a function makes of it. */
final class TransformTextConverter extends ScalarConverter {
    private static final List<String> ALLOWED = List.of(
            "date_parse",
            "datetime_parse",
            "substitute_on_match",
            "substitute_with_dict",
            "lower",
            "upper",
            "removeprefix",
            "removesuffix",
            "replace",
            "regex_replace",
            "strip");

    private final Deferred<Transformer> function;

    TransformTextConverter(NodeSettings node) {
        super(node, textPatterns(node), Set.of(ScalarElement.Kind.TEXT));
        Optional<YamlNode> parameters = node.firstOf("params", "parameters", "arguments");
        function = node.deferred(() -> node.context()
                .transformers()
                .get(functionName(node))
                .factory()
                .create(parameters.map(TransformTextConverter::mapping).orElse(MappingValue.EMPTY)));
    }

    private static String functionName(NodeSettings node) {
        String name = node.text("transformer").orElseThrow(() -> node.missing("transformer"));
        if (!ALLOWED.contains(name)) {
            throw new InputException("transformer must be one of " + String.join(", ", ALLOWED) + ", not "
                    + Messages.quote(name) + Messages.didYouMean(name, ALLOWED));
        }
        return name;
    }

    private static MappingValue mapping(YamlNode parameters) {
        if (parameters instanceof YamlNode.Mapping mapping) {
            return mapping.value();
        }
        throw parameters.mustBe("params", "a mapping");
    }

    @Override
    public Children children(ScalarElement text, Scope scope) {
        Value result = function.get().apply(Value.of(text.value().text()), scope);
        return Children.of(List.of(new ScalarElement(text.name(), ScalarElement.Kind.TEXT, result)));
    }
}
