package dev.grazer.transform;

import dev.grazer.text.InputException;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.value.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The function {@code split}. */
final class Splitting {
    private Splitting() {}

    static Transformer split(Parameters parameters) {
        Optional<String> separator = parameters.text("sep", "separator", "marker", "split_on");
        long count = parameters.count("count", "max_split", "maxsplit", "max").orElse(-1L);
        long most = count < 0 ? Long.MAX_VALUE : count;
        if (separator.isEmpty()) {
            return (input, warnings) -> list(atWhitespace(input.text(), most));
        }
        if (separator.get().isEmpty()) {
            throw new InputException("the separator is empty; leave it out to split at white space");
        }
        return (input, warnings) -> list(atSeparator(input.text(), separator.get(), most));
    }

    /** The separator is not empty. */
    static List<String> atSeparator(String text, String separator, long mostSplits) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(separator);
                end >= 0 && pieces.size() < mostSplits;
                end = text.indexOf(separator, start)) {
            pieces.add(text.substring(start, end));
            start = end + separator.length();
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    private static List<String> atWhitespace(String text, long mostSplits) {
        List<String> pieces = new ArrayList<>();
        int start = skip(text, 0, true);
        while (start < text.length()) {
            int end = pieces.size() < mostSplits ? skip(text, start, false) : text.length();
            pieces.add(text.substring(start, end));
            start = skip(text, end, true);
        }
        return pieces;
    }

    /** The end of the run of white space, or of other characters, that starts here. */
    private static int skip(String text, int start, boolean whitespace) {
        int end = start;
        while (end < text.length() && Whitespace.is(text.charAt(end)) == whitespace) {
            end++;
        }
        return end;
    }

    private static Value list(List<String> pieces) {
        return new ListValue(pieces.stream().<Value>map(Value::of).toList());
    }
}
