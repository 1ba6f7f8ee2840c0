package dev.grazer.transform;

import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.HashMap;
import java.util.Map;

/** The functions that put another value in the place of some inputs, and leave all others as they are. */
final class Substituting {
    private Substituting() {}

    static Transformer onMatch(Parameters parameters) {
        PythonPattern pattern = PythonPattern.compile(parameters.requiredText("pattern", "match"), false);
        Value substitute = parameters.any("substitute_with", "then", "new_value");
        return (input, warnings) -> pattern.match(input.text(), PythonPattern.Groups.IGNORE) ? substitute : input;
    }

    static Transformer withDictionary(Parameters parameters) {
        MappingValue mapping = parameters.mapping("mapping", "vocabulary", "dictionary");
        Map<Value, Value> substitutes = new HashMap<>();
        for (int i = 0; i < mapping.size(); i++) {
            substitutes.put(asKey(mapping.keys().get(i).typed()), mapping.value(i));
        }
        return (input, warnings) -> substitutes.getOrDefault(asKey(input), input);
    }

    static Value contentlessToNull(Value input) {
        return isContentless(input) ? NullValue.NULL : input;
    }

    /** For Python, 1, 1.0 and true are one key. */
    private static Value asKey(Value value) {
        boolean whole = value instanceof FloatValue number && number.value() % 1 == 0;
        return whole || value instanceof BooleanValue ? Casts.toInteger(value) : value;
    }

    private static boolean isContentless(Value value) {
        if (value instanceof ListValue list) {
            return list.items().stream().allMatch(Substituting::isContentless);
        }
        return value.isNull() || value.equals(Value.of(""));
    }
}
