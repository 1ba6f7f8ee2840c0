package dev.grazer.transform;

import dev.grazer.text.time.DateFormat;
import dev.grazer.text.value.Value;
import dev.grazer.text.value.Whitespace;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The functions that every cfood can use. */
public final class BuiltInTransformers implements TransformerPlugin {
    @Override
    public List<TransformerType> transformers() {
        return List.of(
                ofText(LowerCase::of, "lower"),
                ofText(text -> text.toUpperCase(Locale.ROOT), "upper"),
                ofText(Whitespace::strip, "strip"),
                withParameters(Replacing::removePrefix, "removeprefix"),
                withParameters(Replacing::removeSuffix, "removesuffix"),
                withParameters(Replacing::replace, "replace"),
                withParameters(Replacing::regexReplace, "regex_replace"),
                withParameters(Splitting::split, "split"),
                withParameters(Substituting::onMatch, "substitute_on_match", "submatch"),
                withParameters(Substituting::withDictionary, "substitute_with_dict"),
                ofValue(Substituting::contentlessToNull, "contentless_list_to_none"),
                ofValue(Casts::toInteger, "cast_to_int"),
                ofValue(Casts::toFloat, "cast_to_float"),
                ofValue(Casts::toBoolean, "cast_to_bool"),
                ofValue(Casts::forceToBoolean, "force_to_bool"),
                ofText(text -> text, "cast_to_str"),
                withParameters(BuiltInTransformers::dateParse, "date_parse"),
                withParameters(BuiltInTransformers::dateTimeParse, "datetime_parse"));
    }

    private static Transformer dateParse(Parameters parameters) {
        DateFormat format = format(parameters, "date_format", "%Y-%m-%d");
        return (input, warnings) ->
                Value.of(format.parse(input.text()).time().toLocalDate().toString());
    }

    private static Transformer dateTimeParse(Parameters parameters) {
        DateFormat format = format(parameters, "datetime_format", "%Y-%m-%dT%H:%M:%S");
        return (input, warnings) -> format.parseToSeconds(input.text(), warnings);
    }

    private static DateFormat format(Parameters parameters, String name, String standard) {
        return DateFormat.compile(
                parameters.text(name, "format", "format_str", "old_format").orElse(standard));
    }

    private static TransformerType ofText(UnaryOperator<String> function, String name) {
        return ofValue(input -> Value.of(function.apply(input.text())), name);
    }

    private static TransformerType ofValue(UnaryOperator<Value> function, String name) {
        return TransformerType.builtIn(parameters -> (input, warnings) -> function.apply(input), name);
    }

    private static TransformerType withParameters(Function<Parameters, Transformer> factory, String... names) {
        return TransformerType.builtIn(
                given -> {
                    Parameters parameters = new Parameters(given);
                    Transformer transformer = factory.apply(parameters);
                    return warningOf(parameters.misspellings(), transformer);
                },
                names);
    }

    private static Transformer warningOf(List<String> remarks, Transformer transformer) {
        if (remarks.isEmpty()) {
            return transformer;
        }
        return (input, warnings) -> {
            remarks.forEach(warnings::warn);
            return transformer.apply(input, warnings);
        };
    }
}
