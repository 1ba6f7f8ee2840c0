package dev.grazer.text.yaml;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Puts the parser's failures into one line with a place. */
final class YamlFaults {
    private static final Pattern ESCAPE_BEYOND_INT = Pattern.compile("\\\\U[89a-fA-F]\\p{XDigit}{7}");

    private YamlFaults() {}

    static InputException of(RuntimeException failure, String yaml, YamlSource source) {
        if (failure instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            String problem = marked.getProblem().contains("(TAB)")
                    ? tab(marked.getProblemMark(), yaml)
                    : marked.getProblem() + context(marked, source) + advice(marked);
            return fault(source.at(marked.getProblemMark()), problem, failure);
        }
        if (failure instanceof ReaderException unreadable) {
            int character = unreadable.getCodePoint();
            String problem = "the character U+%04X is not allowed".formatted(character);
            return fault(lineOf(yaml.indexOf(character), yaml, source), problem, failure);
        }
        Matcher escape = ESCAPE_BEYOND_INT.matcher(yaml);
        if (failure instanceof NumberFormatException && escape.find()) {
            return fault(
                    lineOf(escape.start(), yaml, source), "the escape " + escape.group() + " is no character", failure);
        }
        String problem = Objects.requireNonNullElse(failure.getMessage(), "unreadable text");
        return fault(SourceLocation.of(source.file()), problem, failure);
    }

    private static String tab(Mark mark, String yaml) {
        int tab = yaml.offsetByCodePoints(0, mark.getIndex());
        boolean indents = yaml.substring(yaml.lastIndexOf('\n', tab) + 1, tab).isBlank();
        return indents ? "a tab is used for indentation; use spaces" : "a tab is not allowed here; use a space";
    }

    private static String advice(MarkedYAMLException failure) {
        return failure.getProblem().endsWith("but got ?") ? "; inside { } or [ ], put a text with ? in quotes" : "";
    }

    private static String context(MarkedYAMLException failure, YamlSource source) {
        if (failure.getContext() == null || failure.getContextMark() == null) {
            return "";
        }
        return " (" + failure.getContext() + " that starts in line "
                + source.at(failure.getContextMark()).line() + ")";
    }

    private static SourceLocation lineOf(int index, String yaml, YamlSource source) {
        return source.line((int)
                yaml.chars().limit(Math.max(0, index)).filter(c -> c == '\n').count());
    }

    private static InputException fault(SourceLocation where, String problem, RuntimeException cause) {
        return new InputException(where, "not valid YAML: " + Messages.oneLine(problem), cause);
    }
}
