package dev.grazer.convert.draft.survey;

import dev.grazer.text.Names;
import java.util.Set;

/** The little grammar that naming needs. */
public final class NameGrammar {
    private NameGrammar() {}

    /** "Sample" for "samples". A word that is no regular English plural stays. */
    public static String singular(String words) {
        String word = words.strip();
        if (word.matches("(?is).{0,3}|.*(ss|us|is|ics|series|species)")) {
            return word;
        }
        return word.replaceFirst("(?i)ies$", "y").replaceFirst("(?i)(?<=ch|sh|x|ss)es$|(?<!s)s$", "");
    }

    /** The share of their words that two sets have in common, from 0 to 1. */
    static double overlap(Set<String> some, Set<String> others) {
        return 2.0 * some.stream().filter(others::contains).count() / Math.max(1, some.size() + others.size());
    }

    /** Only the letters and digits, in lower case. */
    public static String bare(String name) {
        return Names.fold(name).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
