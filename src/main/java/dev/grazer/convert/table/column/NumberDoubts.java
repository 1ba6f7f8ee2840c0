package dev.grazer.convert.table.column;

import dev.grazer.convert.table.row.NumberText;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Notes where reading a column's texts as numbers may not be what their writer meant. */
final class NumberDoubts {
    private final DecimalMark decimal;
    private final Mark commas = new Mark(',');
    private final Mark points = new Mark('.');
    private @Nullable String leadingZero;

    NumberDoubts(DecimalMark decimal) {
        this.decimal = decimal;
    }

    void observe(String number, NumberText.Shape shape) {
        if (leadingZero == null && NumberText.hasLeadingZero(number)) {
            leadingZero = number;
        }
        if (shape != NumberText.Shape.INTEGER && decimal != DecimalMark.POINT) {
            commas.observe(number);
            points.observe(number);
        }
    }

    boolean mixesMarks() {
        return commas.example != null && points.example != null;
    }

    void report(Warnings warnings) {
        if (leadingZero != null) {
            warnings.warn(Messages.quote(leadingZero)
                    + " is read as a number and loses its leading zeros; to keep them, give the column the type text"
                    + " in column_types");
        }
        if (decimal == DecimalMark.GUESSED_COMMA) {
            commas.warnOfThousands(warnings, "set decimal to \",\" or \".\" to say which mark is the decimal one");
        } else if (decimal == DecimalMark.GIVEN_COMMA) {
            points.warnOfThousands(warnings, "column_types says how to read the column");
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

        void warnOfThousands(Warnings warnings, String advice) {
            if (example != null && alwaysBeforeThreeDigits) {
                warnings.warn(Messages.quote(example) + " is read as " + NumberText.toDouble(example) + ", but its \""
                        + mark + "\" could also separate thousands; " + advice);
            }
        }
    }
}
