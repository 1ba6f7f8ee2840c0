package dev.grazer.transform;

import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.regex.Replacement;
import dev.grazer.text.value.Value;

/** The functions that remove or replace parts of a text. */
final class Replacing {
    private Replacing() {}

    static Transformer removePrefix(Parameters parameters) {
        String prefix = parameters.requiredText("prefix", "remove");
        return (input, warnings) -> {
            String text = input.text();
            return Value.of(text.startsWith(prefix) ? text.substring(prefix.length()) : text);
        };
    }

    static Transformer removeSuffix(Parameters parameters) {
        String suffix = parameters.requiredText("suffix", "remove");
        return (input, warnings) -> {
            String text = input.text();
            return Value.of(text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text);
        };
    }

    static Transformer replace(Parameters parameters) {
        String old = parameters.requiredText("old", "replace", "remove");
        String replacement = parameters.text("new", "replace_with", "insert").orElse("");
        long count = count(parameters, -1);
        long most = count < 0 ? Long.MAX_VALUE : count;
        return (input, warnings) -> Value.of(
                old.isEmpty()
                        ? insertEverywhere(input.text(), replacement, most)
                        : String.join(replacement, Splitting.atSeparator(input.text(), old, most)));
    }

    static Transformer regexReplace(Parameters parameters) {
        String pattern = parameters.requiredText("pattern", "match", "old", "replace", "remove");
        String template =
                parameters.text("repl", "new", "replace_with", "insert").orElse("");
        Replacement replacement = PythonPattern.compile(pattern, false).replacedBy(template);
        long count = count(parameters, 0);
        long most = count == 0 ? Long.MAX_VALUE : count;
        return (input, warnings) -> Value.of(replacement.apply(input.text(), most));
    }

    private static long count(Parameters parameters, long standard) {
        return parameters.count("count", "max_replace", "maxreplace", "max").orElse(standard);
    }

    private static String insertEverywhere(String text, String insertion, long most) {
        StringBuilder result = new StringBuilder();
        int[] characters = text.codePoints().toArray();
        for (int i = 0; i < characters.length; i++) {
            result.append(i < most ? insertion : "").appendCodePoint(characters[i]);
        }
        return result.append(characters.length < most ? insertion : "").toString();
    }
}
