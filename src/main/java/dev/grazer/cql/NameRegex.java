package dev.grazer.cql;

import dev.grazer.text.regex.PythonPattern;
import java.util.Map;
import java.util.function.Predicate;

/** The {@code <<...>>} of a query. As on a server, it may match anywhere in a name, and in any letter case. */
public record NameRegex(String source) implements NamePattern {
    /** A server's database knows these classes inside square brackets, and Python does not. */
    private static final Map<String, String> POSIX_CLASSES = Map.of(
            "[:alpha:]", "a-z",
            "[:lower:]", "a-z",
            "[:upper:]", "a-z",
            "[:digit:]", "0-9",
            "[:alnum:]", "a-z0-9",
            "[:xdigit:]", "a-f0-9",
            "[:space:]", "\\s",
            "[:blank:]", " \\t",
            "[:punct:]", "!-/:-@\\[-`{-~");

    /** A source that is no regular expression is an {@link dev.grazer.text.InputException} without a place. */
    public NameRegex {
        PythonPattern.compile(inPythonsSyntax(source), false);
    }

    @Override
    public Predicate<String> forFoldedNames() {
        return PythonPattern.compile("(?i)" + inPythonsSyntax(source), false)::occursIn;
    }

    private static String inPythonsSyntax(String source) {
        String result = source;
        for (Map.Entry<String, String> posix : POSIX_CLASSES.entrySet()) {
            result = result.replace(posix.getKey(), posix.getValue());
        }
        return result;
    }
}
