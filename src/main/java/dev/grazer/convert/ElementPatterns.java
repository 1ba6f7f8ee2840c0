package dev.grazer.convert;

import dev.grazer.convert.NodePattern.Dot;
import dev.grazer.text.InputException;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.Value;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The patterns for an element's name and value. One that is absent matches anything. */
public record ElementPatterns(
        @Nullable NodePattern name, @Nullable NodePattern value) {
    /** Reads {@code match_name} or its short form {@code match}, and {@code match_value}. */
    public static ElementPatterns of(NodeSettings node) {
        return new ElementPatterns(
                namePattern(node).orElse(null),
                node.pattern("match_value", Dot.ANY_CHARACTER).orElse(null));
    }

    /** Reads {@code match_name} or its short form {@code match}. */
    public static Optional<NodePattern> namePattern(NodeSettings node) {
        Optional<NodePattern> name = node.pattern("match_name", Dot.NOT_LINE_FEED);
        Optional<NodePattern> shortForm = node.pattern("match", Dot.NOT_LINE_FEED);
        if (name.isPresent() && shortForm.isPresent()) {
            return Optional.of(new NodePattern("match", node.deferred(() -> {
                throw new InputException("match and match_name mean the same here; keep one of them");
            })));
        }
        return name.or(() -> shortForm);
    }

    public boolean matches(String elementName, Value elementValue, Match match) {
        return match.testIfGiven(name, elementName) && (value == null || match.test(value, text(elementValue)));
    }

    /** False if the name alone rules out a match. A fault is left for {@link #matches} to report. */
    public boolean mayMatch(String elementName) {
        try {
            return name == null || name.pattern().get().match(elementName, PythonPattern.Groups.IGNORE);
        } catch (InputException fault) {
            return true;
        }
    }

    /** NaN is how a table says that a cell is empty. */
    private static String text(Value value) {
        return value instanceof FloatValue number && Double.isNaN(number.value()) ? "" : value.text();
    }
}
