package dev.grazer.convert.table.row;

import dev.grazer.text.value.DateTimeValue;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates that are written as text. */
public final class DateText {
    private static final String CLOCK = "(?:[T ](?<hour>\\d\\d?):(?<minute>\\d\\d)"
            + "(?::(?<second>\\d\\d)(?:\\.(?<fraction>\\d{1,9}))?)? ?(?<offset>Z|[+-]\\d\\d(?::?\\d\\d)?)?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile(
            "(?<year>\\d{4})(?:(?<mark>[-/])|(?=\\d{4}(?!\\d)))(?<month>\\d\\d?)(?:\\k<mark>|(?<=\\d{6}))(?<day>\\d\\d?)"
                    + CLOCK);
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(?<month>\\d\\d?)/(?<day>\\d\\d?)/(?<year>\\d{4})" + CLOCK);

    private DateText() {}

    /** 2024-03-01, 2024/03/01 or 20240301, with or without a time. */
    public static Optional<DateTimeValue> yearFirst(String text) {
        return parse(YEAR_FIRST, text);
    }

    /** 03/01/2024 for the first of March, with or without a time. */
    public static Optional<DateTimeValue> monthFirst(String text) {
        return parse(MONTH_FIRST, text);
    }

    private static Optional<DateTimeValue> parse(Pattern form, String text) {
        Matcher parts = form.matcher(NumberText.trim(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String microseconds = (Objects.requireNonNullElse(parts.group("fraction"), "") + "000000").substring(0, 6);
        String offset = parts.group("offset");
        try {
            LocalDateTime time = LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"))
                    .atTime(number(parts, "hour"), number(parts, "minute"), number(parts, "second"))
                    .plus(Integer.parseInt(microseconds), ChronoUnit.MICROS);
            return Optional.of(new DateTimeValue(time, offset == null ? null : ZoneOffset.of(offset)));
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }

    private static int number(Matcher parts, String name) {
        String digits = parts.group(name);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
