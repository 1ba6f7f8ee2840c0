package dev.grazer.convert.table.column;

import dev.grazer.convert.table.row.NumberText;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Notes where reading a column's texts as numbers may not be what their writer meant. */
final class NumberDoubts {
    private final DecimalMark decimal;
    private final boolean sheet;
    private final Mark commas = new Mark(',');
    private final Mark points = new Mark('.');
    private @Nullable String leadingZero;

    NumberDoubts(Spelling spelling) {
        decimal = spelling.decimal();
        sheet = spelling.sheet();
    }

    /** Notes a number. False once the column has both decimal marks, since it then is no column of numbers. */
    boolean accepts(String number, NumberText.Shape shape) {
        if (leadingZero == null && NumberText.hasLeadingZero(number)) {
            leadingZero = number;
        }
        if (shape != NumberText.Shape.INTEGER && (sheet || decimal != DecimalMark.POINT)) {
            commas.observe(number);
            points.observe(number);
        }
        return commas.example == null || points.example == null;
    }

    boolean hasCommas() {
        return commas.example != null;
    }

    boolean hasOnlyPoints() {
        return points.example != null && !hasCommas();
    }

    void report(Warnings warnings) {
        if (leadingZero != null) {
            warnings.warn(Messages.quote(leadingZero)
                    + " is read as a number and loses its leading zeros; to keep them, give the column the type text"
                    + " in column_types");
        }
        if (decimal != DecimalMark.GIVEN_COMMA) {
            commas.warnOfThousands(warnings, "decimal");
        }
        // A number that a sheet holds as text is one that the spreadsheet program did not understand.
        if (sheet || decimal == DecimalMark.LIKELY_COMMA || decimal == DecimalMark.GIVEN_COMMA) {
            points.warnOfThousands(warnings, "column_types");
        }
    }

    private static final class Mark {
        private final char mark;
        private @Nullable String example;
        private boolean alwaysBeforeThreeDigits = true;

        Mark(char mark) {
            this.mark = mark;
        }

        void observe(String number) {
            if (number.indexOf(mark) >= 0) {
                example = Objects.requireNonNullElse(example, number);
                alwaysBeforeThreeDigits = alwaysBeforeThreeDigits && NumberText.couldGroupThousands(number, mark);
            }
        }

        void warnOfThousands(Warnings warnings, String option) {
            if (example != null && alwaysBeforeThreeDigits) {
                warnings.warn(Messages.quote(example) + " is read as " + NumberText.toDouble(example) + ", but its \""
                        + mark + "\" could also separate thousands; " + option + " settles it");
            }
        }
    }
}
