package dev.grazer.web.shortcuts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.grazer.text.InputException;
import dev.grazer.text.value.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A query with placeholders. A value that fills one stays one value, whatever it holds. */
final class QueryTemplate {
    private static final String NUMBER = "-?[0-9]++(\\.[0-9]+)?([eE][+-]?[0-9]+)?";
    private static final String DATE = "\\d{4}(-\\d\\d(-\\d\\d(T\\d\\d(:\\d\\d(:\\d\\d(\\.\\d+)?)?)?)?)?)?";
    private static final Pattern BARE = Pattern.compile(NUMBER + "|" + DATE + "|(?i:true|false)");
    private static final Pattern WITH_UNIT = Pattern.compile(NUMBER + "(?=[\\p{L}°])");
    private static final String ENDS_A_WORD = "'\"(),=<>!~";

    private final String query;
    private final List<Piece> pieces = new ArrayList<>();
    private int position;

    private enum Kind {
        /** Nothing in it is a placeholder. */
        FIXED,
        /** A quoted text, with its quotes. */
        QUOTED,
        WORD
    }

    private record Piece(Kind kind, String text) {
        List<String> ids() {
            return kind == Kind.FIXED ? List.of() : Placeholders.in(text);
        }
    }

    /** Throws an {@link InputException} if there is no safe way to fill the query in. */
    QueryTemplate(String query) {
        this.query = query;
        while (position < query.length()) {
            pieces.add(next());
        }
    }

    /** In their order, and as often as they occur. */
    List<String> ids() {
        return pieces.stream().flatMap(piece -> piece.ids().stream()).toList();
    }

    /** Takes a value for each of the {@link #ids}. */
    String fill(Map<String, String> values) {
        return pieces.stream().map(piece -> fill(piece, values)).collect(joining());
    }

    private Piece next() {
        char first = query.charAt(position);
        if (first == '\'' || first == '"') {
            return enclosed(Kind.QUOTED, String.valueOf(first), String.valueOf(first));
        }
        if (query.startsWith("<<", position)) {
            return enclosed(Kind.FIXED, "<<", ">>");
        }
        return endsWord(first) ? take(Kind.FIXED, position + 1) : word();
    }

    private Piece enclosed(Kind kind, String opening, String closing) {
        Matcher placeholder = Placeholders.PATTERN.matcher(query);
        int end = position + opening.length();
        while (!query.startsWith(closing, end)) {
            if (end >= query.length()) {
                throw new InputException("the query does not close its " + opening);
            }
            boolean hides = query.charAt(end) == '\\';
            if (hides
                    && kind == Kind.QUOTED
                    && placeholder.region(end + 1, query.length()).lookingAt()) {
                throw new InputException("a backslash hides the placeholder " + placeholder.group());
            }
            end += hides ? 2 : 1;
        }
        return take(kind, end + closing.length());
    }

    private Piece word() {
        int end = position;
        while (end < query.length() && !endsWord(query.charAt(end))) {
            end++;
        }
        Piece word = take(Kind.WORD, end);
        if (word.text().contains("\\") && !word.ids().isEmpty()) {
            throw new InputException("a backslash stands in the word of the placeholder "
                    + Placeholders.written(word.ids().get(0)));
        }
        return word;
    }

    private Piece take(Kind kind, int end) {
        Piece piece = new Piece(kind, query.substring(position, end));
        position = end;
        return piece;
    }

    private static boolean endsWord(char c) {
        return Whitespace.is(c) || ENDS_A_WORD.indexOf(c) >= 0;
    }

    private static String fill(Piece piece, Map<String, String> values) {
        String text = piece.text();
        if (piece.ids().isEmpty()) {
            return text;
        }
        Function<String, String> valueOf = id -> requireNonNull(values.get(id));
        if (piece.kind() == Kind.QUOTED) {
            return replace(text, valueOf.andThen(value -> escape(value, text.charAt(0))));
        }
        String filled = replace(text, valueOf);
        return BARE.matcher(filled).matches() || hasFixedUnit(filled, text)
                ? filled
                : "'" + replace(text, valueOf.andThen(value -> escape(value, '\''))) + "'";
    }

    /** Whether the word is a number and a unit, of which nothing was typed. */
    private static boolean hasFixedUnit(String filled, String word) {
        int lastPlaceholderEnd = Placeholders.PATTERN
                .matcher(word)
                .results()
                .mapToInt(MatchResult::end)
                .max()
                .orElseThrow();
        Matcher number = WITH_UNIT.matcher(filled);
        return number.lookingAt() && filled.length() - number.end() <= word.length() - lastPlaceholderEnd;
    }

    private static String replace(String text, Function<String, String> valueOf) {
        return Placeholders.PATTERN
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(valueOf.apply(found.group(1))));
    }

    private static String escape(String value, char quote) {
        return value.replace("\\", "\\\\").replace("*", "\\*").replace(String.valueOf(quote), "\\" + quote);
    }
}
