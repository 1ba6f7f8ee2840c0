package dev.grazer.convert.table.column;

import dev.grazer.convert.table.row.NumberText;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Notices a column that was meant to hold numbers, but in which some cells are none. Nodes for numbers would pass over
 * its cells without a word.
 */
final class StrayTexts {
    /** After so many, the verdict stands. */
    private static final int MOST_JUDGED = 20;

    private static final int LONGEST_NUMBER = 40;

    /** A number as people write it: with groups of thousands, another minus sign, or brackets for a loss. */
    private static final Pattern LOOKALIKE =
            Pattern.compile("\\h*[-+(\\u2212]?\\p{Nd}+(?:[.,'\\h]\\p{Nd}{3})*(?:[.,\\uFF0E]\\p{Nd}+)?[-)]?\\h*");

    private long numbers;
    private int lookalikes;
    private int words;
    private @Nullable String first;

    void observeNumber() {
        numbers++;
    }

    void observeOther(String text) {
        first = Objects.requireNonNullElse(first, text);
        if (text.length() <= LONGEST_NUMBER && LOOKALIKE.matcher(text).matches()) {
            lookalikes++;
        } else {
            words++;
        }
    }

    boolean hasSeenEnough() {
        return lookalikes + words >= MOST_JUDGED;
    }

    boolean areFewerThanNumbers() {
        return numbers > lookalikes + words;
    }

    /** The flag says whether the option {@code decimal} is there to turn decimal commas on. */
    void report(Warnings warnings, boolean offersDecimal) {
        if (first != null && numbers + lookalikes > words) {
            String option = offersDecimal && NumberText.shapeOf(first) == NumberText.Shape.FLOAT_WITH_COMMA
                    ? "decimal"
                    : "na_values";
            warnings.warn("holds numbers, but is not typed so because of " + Messages.quote(first)
                    + "; correct that cell, or set " + option + " or column_types");
        }
    }
}
