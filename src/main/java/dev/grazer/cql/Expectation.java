package dev.grazer.cql;

import dev.grazer.cql.grammar.CqlParser;
import dev.grazer.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Says in the user's terms what should have stood in place of a token.
 *
 * @param expected the types of token that would have fitted
 */
record Expectation(TokenStream tokens, Token found, IntervalSet expected) {
    private static final String END = "the end of the query";
    private static final List<String> COMMANDS = List.of("FIND", "COUNT", "SELECT");
    private static final List<String> INTROS = List.of("WITH", "WHICH", "WHERE");

    /** The tokens that are worth naming after a complete name or value. */
    private static final List<Map.Entry<Integer, String>> SEQUELS = List.of(
            Map.entry(CqlParser.OPERATOR, "a comparison"),
            Map.entry(CqlParser.WITH, "WITH"),
            Map.entry(CqlParser.AND, "AND"),
            Map.entry(CqlParser.OR, "OR"),
            Map.entry(CqlParser.COMMA, "a comma"),
            Map.entry(CqlParser.FROM, "FROM"),
            Map.entry(CqlParser.CLOSE, "\")\""),
            Map.entry(Token.EOF, END));

    String describe() {
        if (found.getType() == CqlParser.UNCLOSED) {
            return "this quote is not closed";
        }
        String what = found.getType() == Token.EOF ? END : Messages.quote(found.getText());
        return "expected " + oneOf(wanted()) + ", but found " + what + hint();
    }

    private List<String> wanted() {
        if (found.getTokenIndex() == 0) {
            return COMMANDS;
        }
        if (expected.contains(CqlParser.OPEN)) {
            return List.of("a filter");
        }
        List<String> wanted = new ArrayList<>();
        if (expected.contains(CqlParser.QUOTED)) {
            wanted.add(operand());
        }
        SEQUELS.stream().filter(it -> expected.contains(it.getKey())).forEach(it -> wanted.add(it.getValue()));
        return wanted.isEmpty()
                ? expected.toList().stream()
                        .map(CqlParser.VOCABULARY::getSymbolicName)
                        .toList()
                : wanted;
    }

    private String operand() {
        return switch (previousType()) {
            case CqlParser.OPERATOR -> "a value";
            case CqlParser.LIKE -> "a pattern";
            case CqlParser.AT -> "a path";
            case CqlParser.IN, CqlParser.ON, CqlParser.BEFORE, CqlParser.AFTER, CqlParser.SINCE, CqlParser.UNTIL ->
                expected.contains(CqlParser.ARTICLE) ? "a name" : "a date";
            default -> "a name";
        };
    }

    private String hint() {
        if (found.getTokenIndex() == 0) {
            return Messages.didYouMean(found.getText(), COMMANDS);
        }
        if (found.getType() == CqlParser.NULL && previousType() == CqlParser.OPERATOR) {
            return "; to test for no value, write IS NULL or IS NOT NULL";
        }
        if (expected.contains(CqlParser.WITH) && !expected.contains(CqlParser.AND)) {
            // A misspelled intro has been read as a part of the name before it.
            List<String> suggestions = IntStream.range(2, found.getTokenIndex() + 1)
                    .mapToObj(tokens::get)
                    .filter(token -> token.getType() == CqlParser.WORD)
                    .map(token -> Messages.didYouMean(token.getText(), INTROS))
                    .filter(suggestion -> !suggestion.isEmpty())
                    .toList();
            if (!suggestions.isEmpty()) {
                return suggestions.get(0);
            }
        }
        return isKeyword() && expected.contains(CqlParser.WORD) ? "; if that is part of a name or value, quote it" : "";
    }

    private boolean isKeyword() {
        return found.getType() != CqlParser.WORD
                && Character.isLetter(found.getText().charAt(0));
    }

    private int previousType() {
        return tokens.get(found.getTokenIndex() - 1).getType();
    }

    private static String oneOf(List<String> choices) {
        int last = choices.size() - 1;
        return last == 0 ? choices.get(0) : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }
}
