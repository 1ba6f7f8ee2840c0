package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.DateText;
import dev.grazer.convert.table.row.NumberText;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The values that all workbook formats share. */
final class CellValues {
    private static final double LONG_RANGE = 0x1p63;

    private CellValues() {}

    /** An integer if the number is whole. */
    static Value number(double number) {
        if (number != Math.rint(number) || Double.isInfinite(number)) {
            return Value.of(number);
        }
        return Math.abs(number) < LONG_RANGE
                ? Value.of((long) number)
                : IntegerValue.of(new BigDecimal(number).toBigInteger());
    }

    /** Null if the text is no number. */
    static @Nullable Value number(String text) {
        return switch (NumberText.shapeOf(text)) {
            case INTEGER -> NumberText.toInteger(text);
            case FLOAT -> number(NumberText.toDouble(text));
            case FLOAT_WITH_COMMA, NO_NUMBER -> null;
        };
    }

    /** Null if the text is no boolean as XML writes them. */
    static @Nullable Value truth(String text) {
        return switch (text.strip()) {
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
    static @Nullable Value temporal(String iso) {
        DateTimeValue date = DateText.yearFirst(iso).orElse(null);
        if (date != null) {
            return new DateTimeValue(date.time().plus(500, ChronoUnit.MICROS).truncatedTo(ChronoUnit.MILLIS), null);
        }
        try {
            Duration length = iso.contains("P")
                    ? Duration.parse(iso.replaceFirst("(\\.\\d{9})\\d+", "$1"))
                    : Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(iso.replaceFirst("Z$", "")));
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
