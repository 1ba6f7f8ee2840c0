package dev.grazer.convert.xml;

import java.util.List;
import java.util.regex.Pattern;
import org.jaxen.function.BooleanFunction;
import org.jaxen.function.NumberFunction;
import org.jaxen.function.StringFunction;
import org.jaxen.saxpath.Operator;

/** XPath's numbers and comparisons. Jaxen's own take Java's literals for numbers, so that a well "1f" equals 1. */
final class XPathValues {
    private static final Pattern NUMBER =
            Pattern.compile("\\s*+-?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d++)?\\s*+");

    private XPathValues() {}

    static double number(Object value) {
        if (value instanceof Number || value instanceof Boolean) {
            return NumberFunction.evaluate(value, XmlNavigator.INSTANCE);
        }
        String text = text(value);
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    static boolean truth(Object value) {
        return BooleanFunction.evaluate(value, XmlNavigator.INSTANCE);
    }

    /** A set of nodes compares as true if any of its nodes does. The operator is one of {@link Operator}. */
    static boolean compare(Object left, int operator, Object right) {
        if (left instanceof List<?> nodes) {
            return right instanceof Boolean
                    ? compare(truth(nodes), operator, right)
                    : nodes.stream().anyMatch(node -> compare(node, operator, right));
        }
        if (right instanceof List<?> nodes) {
            return left instanceof Boolean
                    ? compare(left, operator, truth(nodes))
                    : nodes.stream().anyMatch(node -> compare(left, operator, node));
        }
        return switch (operator) {
            case Operator.EQUALS -> equal(left, right);
            case Operator.NOT_EQUALS -> !equal(left, right);
            case Operator.LESS_THAN -> number(left) < number(right);
            case Operator.LESS_THAN_EQUALS -> number(left) <= number(right);
            case Operator.GREATER_THAN -> number(left) > number(right);
            default -> number(left) >= number(right);
        };
    }

    private static boolean equal(Object left, Object right) {
        if (left instanceof Boolean || right instanceof Boolean) {
            return truth(left) == truth(right);
        }
        if (left instanceof Number || right instanceof Number) {
            return number(left) == number(right);
        }
        return text(left).equals(text(right));
    }

    private static String text(Object value) {
        return StringFunction.evaluate(value, XmlNavigator.INSTANCE);
    }
}
