package dev.grazer.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** The parts that error messages and warnings share. */
public final class Messages {
    private static final int LONGEST_QUOTE = 200;

    private Messages() {}

    /** The user's text in quotes, on one line, and shortened if it is very long. */
    public static String quote(String text) {
        if (text.codePointCount(0, text.length()) <= LONGEST_QUOTE) {
            return '"' + oneLine(text) + '"';
        }
        return '"' + oneLine(text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE))) + "...\"";
    }

    /** Spells out line ends and control characters, so that data can neither break a line nor steer the terminal. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> line.append("\\n");
                case '\r' -> line.append("\\r");
                case '\t' -> line.append("\\t");
                default -> line.append(visible(c));
            }
        }
        return line.toString();
    }

    private static String visible(char c) {
        if (Character.isISOControl(c)) {
            return "\\x%02x".formatted((int) c);
        }
        // Unicode's own line ends, and the marks that turn the direction of writing.
        boolean steers = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        return steers ? "\\u%04x".formatted((int) c) : String.valueOf(c);
    }

    /** "1 record" or "2 records". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The end of a message, {@code ; did you mean "Directory"?}, or nothing if no known word is close. */
    public static String didYouMean(String written, Collection<String> known) {
        return closest(written, known)
                .map(word -> "; did you mean " + quote(word) + "?")
                .orElse("");
    }

    /** The known word that a slip of the fingers would turn into the written one. */
    public static Optional<String> closest(String written, Collection<String> known) {
        String typed = written.toLowerCase(Locale.ROOT);
        int tolerance = typed.length() < 3 ? 0 : typed.length() < 8 ? 1 : 2;
        String best = null;
        for (String word : known) {
            if (!word.equals(written) && Math.abs(word.length() - typed.length()) <= tolerance) {
                int distance = editDistance(typed, word.toLowerCase(Locale.ROOT));
                if (distance <= tolerance) {
                    best = word;
                    tolerance = distance - 1;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int editDistance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
