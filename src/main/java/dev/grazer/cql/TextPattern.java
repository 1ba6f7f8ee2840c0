package dev.grazer.cql;

import dev.grazer.text.Names;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * A text in which stars stand for any characters.
 *
 * @param literals what stands before, between and after the stars: {@code a*b**} has "a", "b", "" and ""
 */
public record TextPattern(List<String> literals) implements NamePattern {
    public TextPattern {
        literals = List.copyOf(literals);
    }

    public static TextPattern exactly(String text) {
        return new TextPattern(List.of(text));
    }

    public boolean hasStars() {
        return literals.size() > 1;
    }

    /** What every match starts with. Without stars, that is all of it. */
    public String prefix() {
        return literals.get(0);
    }

    /** The longest text that every match holds. */
    public String longestLiteral() {
        return literals.stream().max(Comparator.comparingInt(String::length)).orElseThrow();
    }

    /** The text, with each star as a plain character. */
    public String text() {
        return String.join("*", literals);
    }

    public TextPattern folded() {
        return new TextPattern(literals.stream().map(Names::fold).toList());
    }

    /** Tests whether this covers a whole text. */
    public Predicate<String> forTexts() {
        return new StarMatcher(literals, true)::matches;
    }

    @Override
    public Predicate<String> forFoldedNames() {
        return folded().forTexts();
    }

    /** As {@link #forTexts}, but it takes two stars to pass a slash. */
    public Predicate<String> forPaths() {
        return new StarMatcher(literals, false)::matches;
    }
}
