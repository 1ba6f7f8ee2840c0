package dev.grazer.convert;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.text.Template;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import java.util.List;
import java.util.stream.Stream;

/** One entry under {@code transform}: it passes a value through functions into a variable. */
public final class TransformStep {
    private final ValueRule input;
    private final Deferred<String> output;
    private final List<Deferred<FunctionCall>> functions;

    private TransformStep(YamlNode.Entry entry, NodeSettings node) {
        String step = "the transform step " + entry.name();
        if (!(entry.value() instanceof YamlNode.Mapping settings)) {
            throw entry.value().mustBe(step, "a mapping with in, out and functions");
        }
        input = ValueRule.of(required(settings, "in"));
        YamlNode out = required(settings, "out");
        output = node.deferred(() -> out.asText()
                .flatMap(text -> Template.of(text).wholeValue())
                .orElseThrow(() -> out.mustBe("out of " + step, "one variable such as $name")));
        YamlNode calls = required(settings, "functions");
        if (!(calls instanceof YamlNode.Sequence list)) {
            throw calls.mustBe("functions of " + step, "a list");
        }
        functions = list.items().stream()
                .map(call ->
                        node.deferred(() -> FunctionCall.of(call, node.context().transformers())))
                .toList();
    }

    /** The node's steps, in order. */
    public static List<TransformStep> of(NodeSettings node) {
        YamlNode steps = node.get("transform").orElse(null);
        if (steps == null
                || (steps instanceof YamlNode.Sequence list && list.items().isEmpty())) {
            return List.of();
        }
        if (!(steps instanceof YamlNode.Mapping mapping)) {
            throw steps.mustBe("transform", "a mapping of named steps");
        }
        return mapping.entries().stream()
                .map(entry -> new TransformStep(entry, node))
                .toList();
    }

    private static YamlNode required(YamlNode.Mapping settings, String key) {
        return settings.get(key).orElseThrow(() -> CfoodNode.missing(key, settings));
    }

    public void apply(Scope scope) {
        Value value = input.evaluate(scope);
        for (int i = 0; i < functions.size(); i++) {
            value = functions.get(i).get().apply(value, scope);
        }
        scope.set(output.get(), value);
    }

    /** The variables whose value, and so perhaps a record, can pass into the result. */
    public Stream<String> wholeVariables() {
        Stream<FunctionCall> calls = functions.stream().flatMap(call -> call.ifSound().stream());
        return Stream.concat(input.wholeVariables(), calls.flatMap(FunctionCall::wholeVariables));
    }

    /** The variable that the step sets; none if {@code out} holds a mistake. */
    public Stream<String> output() {
        return output.ifSound().stream();
    }
}
