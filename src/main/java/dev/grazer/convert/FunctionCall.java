package dev.grazer.convert;

import dev.grazer.cfood.Registry;
import dev.grazer.text.InputException;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.transform.MissingParameter;
import dev.grazer.transform.Transformer;
import dev.grazer.transform.TransformerType;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One function of a transform step, with its parameters. */
final class FunctionCall {
    /** The function as set up for these parameters, kept because they seldom differ from one value to the next. */
    private record Bound(List<Value> parameters, Transformer function) {}

    private final String name;
    private final TransformerType type;
    private final List<MappingValue.Key> keys;
    private final List<ValueRule> parameters;
    private final boolean constant;
    private final boolean bare;
    private volatile Bound latest = new Bound(List.of(), (input, warnings) -> NullValue.NULL);

    private FunctionCall(String name, TransformerType type, YamlNode.Mapping written, boolean bare) {
        this.bare = bare;
        this.name = name;
        this.type = type;
        keys = written.value().keys();
        parameters = written.entries().stream()
                .map(entry -> ValueRule.of(entry.value()))
                .toList();
        constant = parameters.stream().allMatch(ValueRule.Constant.class::isInstance);
        if (constant) {
            latest = bind(values(parameter -> ((ValueRule.Constant) parameter).value()));
        } else {
            refuseMissingParameters(written.value());
        }
    }

    private void refuseMissingParameters(MappingValue unsubstituted) {
        try {
            type.factory().create(unsubstituted);
        } catch (InputException e) {
            // Any other complaint may be about a variable's name, and go away with its value.
            if (e instanceof MissingParameter) {
                throw named(e);
            }
        }
    }

    static FunctionCall of(YamlNode call, Registry<TransformerType> functions) {
        if (!(call instanceof YamlNode.Mapping mapping) || mapping.entries().size() != 1) {
            throw call.mustBe("a function", "a mapping with one key, such as \"- lower:\"");
        }
        YamlNode.Entry entry = mapping.entries().get(0);
        YamlNode written = entry.value().isFalsy() ? new YamlNode.Mapping(List.of(), call.where()) : entry.value();
        if (!(written instanceof YamlNode.Mapping parameters)) {
            throw written.mustBe("the parameters of " + entry.name(), "a mapping");
        }
        try {
            return new FunctionCall(
                    entry.name(),
                    functions.get(entry.name()),
                    parameters,
                    entry.value().isNull());
        } catch (InputException e) {
            throw e.orAt(call.where());
        }
    }

    Value apply(Value input, Scope scope) {
        Bound bound = latest;
        if (!constant) {
            List<Value> values = values(parameter -> parameter.evaluate(scope));
            if (!values.equals(bound.parameters())) {
                bound = bind(values);
                latest = bound;
            }
        }
        try {
            return bound.function().apply(input, scope);
        } catch (InputException e) {
            throw named(e);
        }
    }

    Stream<String> wholeVariables() {
        return parameters.stream().flatMap(ValueRule::wholeVariables);
    }

    private List<Value> values(Function<ValueRule, Value> evaluation) {
        return parameters.stream().map(evaluation).toList();
    }

    private Bound bind(List<Value> values) {
        try {
            TransformerType.Factory factory = type.factory();
            return new Bound(
                    values, bare ? factory.createWithoutParameters() : factory.create(new MappingValue(keys, values)));
        } catch (InputException e) {
            throw named(e);
        }
    }

    private InputException named(InputException fault) {
        return new InputException(fault.where(), name + ": " + fault.problem(), fault);
    }
}
