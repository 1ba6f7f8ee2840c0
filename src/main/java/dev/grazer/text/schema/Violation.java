package dev.grazer.text.schema;

import dev.grazer.text.Messages;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A rule that some part of the data breaks.
 *
 * @param path the keys and indexes that lead to that part
 * @param setting what stands after the keyword in the schema, as JSON; empty if that is not known
 * @param explanation the validator's own words
 * @param oneOfSeveral whether the rule belongs to one of several choices, all of which failed
 */
record Violation(List<String> path, String keyword, String setting, String explanation, boolean oneOfSeveral) {
    /** With these rules the setting does not tell what is wrong. */
    private static final Set<String> NEED_EXPLANATION = Set.of(
            "required",
            "dependencies",
            "dependentRequired",
            "additionalProperties",
            "unevaluatedProperties",
            "propertyNames",
            "minContains",
            "oneOf",
            "false");

    private static final int LONGEST_PART = 200;

    /** Names the place, the value and the rule. */
    String describe(Value data) {
        Optional<Value> offending = Optional.of(data);
        for (String step : path) {
            offending = offending.flatMap(parent -> child(parent, step));
        }
        String place = path.isEmpty() ? "at the top" : "at " + shortened("/" + String.join("/", path));
        String rule = setting.isEmpty() || NEED_EXPLANATION.contains(keyword)
                ? keyword + " (" + shortened(explanation) + ")"
                : keyword + ": " + shortened(setting);
        return place + ", " + offending.map(Violation::shown).orElse("the value") + " breaks the rule " + rule
                + (oneOfSeveral ? ", and fits none of the other choices" : "");
    }

    private static Optional<Value> child(Value parent, String step) {
        if (parent instanceof MappingValue mapping) {
            return mapping.get(step);
        }
        return parent instanceof ListValue list
                ? Optional.of(list.items().get(Integer.parseInt(step)))
                : Optional.empty();
    }

    private static String shown(Value value) {
        return value instanceof TextValue ? Messages.quote(value.text()) : shortened(value.text());
    }

    private static String shortened(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_PART;
        return Messages.oneLine(fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_PART)) + "...");
    }
}
