package dev.grazer.text.regex;

import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Walks through the matches in one text. After an empty match Python looks for a longer one at the same place, where
 * Java would move on.
 */
final class MatchCursor {
    private final Patterns patterns;
    private final String text;
    private final Matcher anywhere;
    private @Nullable Matcher onwards;
    private Matcher current;
    private int previousEnd;
    private int end;
    private boolean wasEmpty;

    /** The two forms of a pattern that a search needs. */
    record Patterns(JavaPattern anywhere, JavaPattern onwards) {
        static Patterns of(PatternParser.Parsed pattern) {
            JavaPattern anywhere = new JavaPattern(pattern, JavaPattern.Use.SEARCH);
            boolean mayBeEmpty = pattern.root().width().least() == 0;
            return new Patterns(
                    anywhere, mayBeEmpty ? new JavaPattern(pattern, JavaPattern.Use.SEARCH_ONWARDS) : anywhere);
        }
    }

    MatchCursor(Patterns patterns, String text) {
        this.patterns = patterns;
        this.text = text;
        this.anywhere = patterns.anywhere().matcher(text);
        this.current = anywhere;
    }

    /** Moves to the next match, if there is one. */
    boolean next() {
        current = wasEmpty ? onwards() : anywhere;
        if (!patterns.anywhere().run(current, text, end)) {
            return false;
        }
        previousEnd = end;
        end = current.end();
        wasEmpty = current.start() == end;
        return true;
    }

    /** The text between the match before and this one. */
    String skipped() {
        return text.substring(previousEnd, current.start());
    }

    /** The text after the last match. */
    String rest() {
        return text.substring(end);
    }

    /** A group of this match; empty if it took no part. */
    String group(int number) {
        return Objects.requireNonNullElse(patterns.anywhere().group(current, number), "");
    }

    private Matcher onwards() {
        if (onwards == null) {
            onwards = patterns.onwards().matcher(text);
        }
        return onwards;
    }
}
