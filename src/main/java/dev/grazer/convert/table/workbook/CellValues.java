package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.column.Floats;
import dev.grazer.convert.table.row.DateText;
import dev.grazer.convert.table.row.NumberText;
import dev.grazer.convert.table.row.Row;
import dev.grazer.text.Names;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.Value;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values that all workbook formats share. */
final class CellValues {
    /** How C, Java and .NET print what is no number. */
    private static final Pattern NOT_A_NUMBER = Pattern.compile("(?i)[-+]?(nan(\\(\\w*\\))?|1\\.#(ind|qnan|snan)0*)");

    private static final Pattern BEYOND_NANOSECONDS = Pattern.compile("(\\.\\d{9})\\d+");

    private CellValues() {}

    /** An integer if the number is whole. Beyond 2^53 every float is, so there its column decides. */
    static Value number(double number) {
        return number == Math.rint(number) && Math.abs(number) <= (double) Floats.LARGEST_EXACT
                ? Value.of((long) number)
                : Value.of(number);
    }

    /** Null if the text is no number. */
    static @Nullable Value number(String text) {
        return switch (NumberText.shapeOf(text)) {
            case INTEGER -> NumberText.toInteger(text);
            case FLOAT -> number(NumberText.toDouble(text));
            case FLOAT_WITH_COMMA, NO_NUMBER -> NOT_A_NUMBER.matcher(text).matches() ? Row.MISSING : null;
        };
    }

    /** Null if the text is no boolean as XML writes them. */
    static @Nullable Value truth(String text) {
        return switch (Names.fold(text.strip())) {
            case "1", "true" -> BooleanValue.TRUE;
            case "0", "false" -> BooleanValue.FALSE;
            default -> null;
        };
    }

    /** HH:MM:SS with as many hours as it takes, and with six decimals if there is a fraction. */
    static Value clock(long milliseconds) {
        long length = Math.abs(milliseconds);
        StringBuilder clock = new StringBuilder(milliseconds < 0 ? "-" : "");
        clock.append(padded(length / 3_600_000, 2)).append(':').append(padded(length / 60_000 % 60, 2));
        clock.append(':').append(padded(length / 1000 % 60, 2));
        if (length % 1000 != 0) {
            clock.append('.').append(padded(length % 1000 * 1000, 6));
        }
        return Value.of(clock.toString());
    }

    /** A date, a time of day or a duration as ISO 8601 writes them; null if the text is none of these. */
    static @Nullable Value temporal(String written) {
        // Strict Open XML has as many decimals as the count of days gives.
        String iso = BEYOND_NANOSECONDS.matcher(written.strip()).replaceFirst("$1");
        DateTimeValue date = DateText.yearFirst(iso).orElse(null);
        if (date != null) {
            return new DateTimeValue(date.time().plus(500, ChronoUnit.MICROS).truncatedTo(ChronoUnit.MILLIS), null);
        }
        try {
            Duration length = iso.contains("P")
                    ? Duration.parse(iso.replaceFirst("P0+Y0+M", "P"))
                    : Duration.between(
                            LocalTime.MIDNIGHT, LocalTime.parse(iso.replaceAll("^T|(Z|[-+]\\d\\d:\\d\\d)$", "")));
            return clock(length.plus(length.isNegative() ? -500 : 500, ChronoUnit.MICROS)
                    .toMillis());
        } catch (DateTimeException | ArithmeticException e) {
            return null;
        }
    }

    private static String padded(long number, int digits) {
        String text = Long.toString(number);
        return "0".repeat(Math.max(digits - text.length(), 0)) + text;
    }
}
