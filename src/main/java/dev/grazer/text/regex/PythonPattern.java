package dev.grazer.text.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A regular expression of Python's {@code re}. It is immutable, and threads may share it. */
public final class PythonPattern {
    /** Receives the named groups of a match. */
    @FunctionalInterface
    public interface Groups {
        /** The text is null for a group that took no part. */
        void capture(String name, @Nullable String text);
    }

    private final String source;
    private final Pattern pattern;
    private final List<String> names = new ArrayList<>();

    private PythonPattern(String source, boolean dotMatchesLineFeed) {
        this.source = source;
        String java = Pattern.compile("\\(\\?P<(\\w+)>").matcher(source).replaceAll(group -> {
            names.add(group.group(1));
            return "(?<g" + (names.size() - 1) + ">";
        });
        this.pattern = Pattern.compile(java, Pattern.UNIX_LINES | (dotMatchesLineFeed ? Pattern.DOTALL : 0));
    }

    /** A bad pattern is an {@link dev.grazer.text.InputException} without a place. */
    public static PythonPattern compile(String source, boolean dotMatchesLineFeed) {
        return new PythonPattern(source, dotMatchesLineFeed);
    }

    public String source() {
        return source;
    }

    /** Whether the pattern matches at the start of the text. Only then are the groups handed over. */
    public boolean match(String text, Groups groups) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.lookingAt()) {
            return false;
        }
        for (int i = 0; i < names.size(); i++) {
            groups.capture(names.get(i), matcher.group("g" + i));
        }
        return true;
    }
}
