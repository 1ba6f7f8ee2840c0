package dev.grazer.text.regex;

import dev.grazer.text.regex.PatternParser.Parsed;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression of Python's {@code re}. It is immutable, and threads may share it. A match that would not end,
 * or that runs out of stack, is an {@link dev.grazer.text.InputException} without a place.
 */
public final class PythonPattern {
    /** Receives the named groups of a match. */
    @FunctionalInterface
    public interface Groups {
        Groups IGNORE = (name, text) -> {};

        /** The text is null for a group that took no part. */
        void capture(String name, @Nullable String text);
    }

    private final Parsed parsed;
    private final PlainMatcher shortcut;
    private final JavaPattern atStart;
    private final String[] names;
    private final int[] numbers;
    private volatile MatchCursor.@Nullable Patterns searching;

    private PythonPattern(Parsed parsed) {
        this.parsed = parsed;
        this.shortcut = PlainMatcher.of(parsed.root());
        this.atStart = new JavaPattern(parsed, JavaPattern.Use.MATCH);
        this.names = parsed.groups().numbers().keySet().toArray(String[]::new);
        this.numbers = parsed.groups().numbers().values().stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A bad pattern is an {@link dev.grazer.text.InputException} without a place. */
    public static PythonPattern compile(String source, boolean dotMatchesLineFeed) {
        return new PythonPattern(PatternParser.parse(source, dotMatchesLineFeed));
    }

    public String source() {
        return parsed.source();
    }

    /** The names of the named groups, in the order written. */
    public List<String> groupNames() {
        return List.of(names);
    }

    /** Whether the pattern matches at the start of the text. Only then are the groups handed over. */
    public boolean match(String text, Groups groups) {
        if (!text.startsWith(shortcut.prefix())) {
            return false;
        }
        PlainMatcher.Rest rest = shortcut.rest();
        if (rest == null) {
            return matchInFull(text, groups);
        }
        int start = shortcut.prefix().length();
        int end = rest.end(text, start);
        if (end != PlainMatcher.NO_MATCH && names.length > 0) {
            groups.capture(names[0], text.substring(start, end));
        }
        return end != PlainMatcher.NO_MATCH;
    }

    /** Whether the pattern matches anywhere in the text. */
    public boolean occursIn(String text) {
        return new MatchCursor(searching(), text).next();
    }

    /** The first match anywhere in the text, then each of its groups; empty if there is none. */
    public List<String> firstMatch(String text) {
        MatchCursor search = new MatchCursor(searching(), text);
        return search.next()
                ? IntStream.rangeClosed(0, parsed.groups().count())
                        .mapToObj(search::group)
                        .toList()
                : List.of();
    }

    /** The text of each match. */
    public List<String> allMatches(String text) {
        MatchCursor search = new MatchCursor(searching(), text);
        List<String> matches = new ArrayList<>();
        while (search.next()) {
            matches.add(search.group(0));
        }
        return matches;
    }

    /** Reads a replacement text for this pattern; a bad one is an {@link dev.grazer.text.InputException}. */
    public Replacement replacedBy(String template) {
        return new Replacement(searching(), parsed.groups(), template);
    }

    /**
     * The pieces between the matches anywhere in the text. As in Python, the groups of each match stand between its two
     * pieces; one that took no part is the empty text.
     */
    public List<String> split(String text) {
        MatchCursor search = new MatchCursor(searching(), text);
        List<String> pieces = new ArrayList<>();
        while (search.next()) {
            pieces.add(search.skipped());
            for (int group = 1; group <= parsed.groups().count(); group++) {
                pieces.add(search.group(group));
            }
        }
        pieces.add(search.rest());
        return pieces;
    }

    private boolean matchInFull(String text, Groups groups) {
        Matcher matcher = atStart.matcher(text);
        if (!atStart.run(matcher, text, 0)) {
            return false;
        }
        for (int i = 0; i < names.length; i++) {
            groups.capture(names[i], atStart.group(matcher, numbers[i]));
        }
        return true;
    }

    /** Few patterns are used for a search. Threads that race here build equal results. */
    private MatchCursor.Patterns searching() {
        MatchCursor.Patterns patterns = searching;
        if (patterns == null) {
            patterns = MatchCursor.Patterns.of(parsed);
            searching = patterns;
        }
        return patterns;
    }
}
