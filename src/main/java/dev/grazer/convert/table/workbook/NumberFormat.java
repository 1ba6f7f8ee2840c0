package dev.grazer.convert.table.workbook;

import dev.grazer.text.Names;
import java.util.regex.Pattern;

/** What an Excel cell's format says that its number is. Excel stores dates and times as a count of days. */
enum NumberFormat {
    NUMBER,
    DATE,
    TIME,
    TIME_WITH_FRACTION,
    DURATION,
    DURATION_WITH_FRACTION;

    /** Excel's formats have at most 255 characters. */
    private static final int LONGEST_CODE = 1000;

    private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!(?:h+|m+|s+)])[^\\]]*]");
    private static final Pattern CLOCK_PART = Pattern.compile("[hs]");
    private static final Pattern DATE_PART = Pattern.compile("[dy]");

    private static final Pattern FRACTION_OF_SECONDS = Pattern.compile("(?<=s|s])[.,]0+");
    private static final Pattern DIGITS = Pattern.compile("[0#?]|general");
    private static final Pattern SURELY_TEMPORAL = Pattern.compile("yy|h]?:m|m]?:s|dd[-./]m|m[-./]dd");

    /** The formats that a workbook need not spell out. Those from 27 to 36 and from 50 to 58 are East Asian. */
    static NumberFormat builtIn(int id) {
        return switch (id) {
            case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 -> DATE;
            case 18, 19, 20, 21, 32, 33, 34, 35, 45 -> TIME;
            case 46 -> DURATION;
            case 47 -> TIME_WITH_FRACTION;
            default -> NUMBER;
        };
    }

    static NumberFormat of(String code) {
        String start = Names.fold(code.substring(0, Math.min(code.length(), LONGEST_CODE)));
        String letters = LITERAL.matcher(start).replaceAll("").split(";", -1)[0].replace("standard", "general");
        if (showsDigits(letters)) {
            return NUMBER;
        }
        boolean fraction = letters.contains(".0");
        if (ELAPSED.matcher(letters).find()) {
            return fraction ? DURATION_WITH_FRACTION : DURATION;
        }
        if (DATE_PART.matcher(letters).find()) {
            return DATE;
        }
        if (CLOCK_PART.matcher(letters).find()) {
            return fraction ? TIME_WITH_FRACTION : TIME;
        }
        return letters.contains("m") ? DATE : NUMBER;
    }

    /** In a format such as {@code 0.0 mm}, the letters are a unit that was left without quotes. */
    private static boolean showsDigits(String letters) {
        return DIGITS.matcher(FRACTION_OF_SECONDS.matcher(letters).replaceAll(""))
                        .find()
                && !SURELY_TEMPORAL.matcher(letters).find();
    }
}
