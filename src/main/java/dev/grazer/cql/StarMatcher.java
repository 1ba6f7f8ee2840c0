package dev.grazer.cql;

import java.util.List;
import java.util.stream.IntStream;

/** Matches a {@link TextPattern}. Unlike a regular expression it cannot take exponential time, however many stars. */
final class StarMatcher {
    private static final int ANYTHING = -1;
    private static final int ANYTHING_BUT_SLASHES = -2;
    private static final int END = -3;
    private static final int NONE = -1;

    /** Characters, and the codes above. */
    private final int[] pattern;

    StarMatcher(List<String> literals, boolean oneStarPassesSlashes) {
        IntStream.Builder codes = IntStream.builder();
        literals.get(0).chars().forEach(codes);
        int stars = 0;
        for (int i = 1; i < literals.size(); i++) {
            stars++;
            if (!literals.get(i).isEmpty() || i == literals.size() - 1) {
                codes.add(stars > 1 || oneStarPassesSlashes ? ANYTHING : ANYTHING_BUT_SLASHES);
                literals.get(i).chars().forEach(codes);
                stars = 0;
            }
        }
        pattern = codes.add(END).build().toArray();
    }

    /** After a mismatch the last star of each kind takes one more character. Earlier stars need never take more. */
    boolean matches(String text) {
        int next = 0;
        int at = 0;
        int wideStar = NONE;
        int wideEnd = 0;
        int narrowStar = NONE;
        int narrowEnd = 0;
        while (true) {
            int found = at < text.length() ? text.charAt(at) : END;
            if (pattern[next] == ANYTHING) {
                wideStar = next++;
                wideEnd = at;
                narrowStar = NONE;
            } else if (pattern[next] == ANYTHING_BUT_SLASHES) {
                narrowStar = next++;
                narrowEnd = at;
            } else if (found == END) {
                return pattern[next] == END;
            } else if (pattern[next] == found) {
                next++;
                at++;
            } else if (narrowStar != NONE && text.charAt(narrowEnd) != '/') {
                next = narrowStar + 1;
                at = ++narrowEnd;
            } else if (wideStar != NONE) {
                next = wideStar + 1;
                at = ++wideEnd;
                narrowStar = NONE;
            } else {
                return false;
            }
        }
    }
}
