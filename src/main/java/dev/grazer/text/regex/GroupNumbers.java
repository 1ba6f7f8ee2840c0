package dev.grazer.text.regex;

import java.util.Arrays;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** Finds Python's groups among Java's, of which the translation has more. Only the translator changes it. */
final class GroupNumbers {
    private final int[] inJava;
    // Where there is no witness this holds 0, the whole match, which always takes part.
    private final int[] witnesses;

    GroupNumbers(int count) {
        this.inJava = new int[count + 1];
        this.witnesses = new int[count + 1];
    }

    void place(int group, int javaGroup) {
        inJava[group] = javaGroup;
    }

    /** These groups only count if the given one of Java's took part too. */
    void requireWitness(int firstGroup, int lastGroup, int javaGroup) {
        Arrays.fill(witnesses, firstGroup, lastGroup + 1, javaGroup);
    }

    /** The group's text, or null if it took no part. */
    @Nullable
    String text(MatchResult match, int group) {
        return match.start(witnesses[group]) < 0 ? null : match.group(inJava[group]);
    }
}
