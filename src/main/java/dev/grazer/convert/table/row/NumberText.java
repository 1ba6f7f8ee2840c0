package dev.grazer.convert.table.row;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.grazer.text.Names;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Numbers;

/** The spellings of numbers that a table's cells may have. This runs for every cell, so it uses no patterns. */
public final class NumberText {
    public enum Shape {
        INTEGER,
        FLOAT,
        /** A float once its comma is read as a point. */
        FLOAT_WITH_COMMA,
        NO_NUMBER
    }

    private NumberText() {}

    public static Shape shapeOf(String cell) {
        String text = trim(cell);
        int start = signLength(text);
        int end = skipDigits(text, start);
        if (end == text.length()) {
            return end > start ? Shape.INTEGER : Shape.NO_NUMBER;
        }
        if (text.charAt(end) == ',') {
            return Numbers.isDecimal(text.replace(',', '.')) ? Shape.FLOAT_WITH_COMMA : Shape.NO_NUMBER;
        }
        return Numbers.isDecimal(text) || isInfinity(cell) ? Shape.FLOAT : Shape.NO_NUMBER;
    }

    /** The cell must have the shape of an integer. */
    public static IntegerValue toInteger(String cell) {
        return Numbers.parseDigits(trim(cell), 10);
    }

    /** The cell must have the shape of some number. */
    public static double toDouble(String cell) {
        if (isInfinity(cell)) {
            return cell.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return NumberInput.parseDouble(trim(cell).replace(',', '.'), true);
    }

    public static boolean hasLeadingZero(String cell) {
        String text = trim(cell);
        int start = signLength(text);
        return text.startsWith("0", start) && skipDigits(text, start) > start + 1;
    }

    /** Whether the number's mark could also stand between thousands: exactly three digits follow it. */
    public static boolean couldGroupThousands(String cell, char mark) {
        int fraction = cell.indexOf(mark) + 1;
        return skipDigits(cell, fraction) == fraction + 3;
    }

    /** Without the spaces and tabs around it. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpaceOrTab(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpaceOrTab(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpaceOrTab(char c) {
        return c == ' ' || c == '\t';
    }

    private static boolean isInfinity(String text) {
        int start = signLength(text);
        if (start == text.length() || (text.charAt(start) != 'i' && text.charAt(start) != 'I')) {
            return false;
        }
        String word = Names.fold(text.substring(start));
        return word.equals("inf") || word.equals("infinity");
    }

    private static int signLength(String text) {
        return !text.isEmpty() && (text.charAt(0) == '+' || text.charAt(0) == '-') ? 1 : 0;
    }

    private static int skipDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
