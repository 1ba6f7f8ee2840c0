package dev.grazer.text.time;

import dev.grazer.text.value.DateTimeValue;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import org.jspecify.annotations.Nullable;

/** Collects the fields of one text. Of two codes for the same thing, the later one counts. */
final class DateFields {
    private static final int ABSENT = -1;
    private static final int FIRST_SHORT_YEAR_OF_1900S = 69;
    private static final int LAST_YEAR = 9999;

    private int year = 1900;
    private int month = 1;
    private int day = 1;
    private int hour;
    private int minute;
    private int second;
    private int nanosecond;
    private boolean twelveHourClock;
    private boolean afternoon;
    private int dayOfYear = ABSENT;
    private int week = ABSENT;
    private DayOfWeek weekStart = DayOfWeek.MONDAY;
    private @Nullable DayOfWeek weekday;
    private int isoYear = ABSENT;
    private int isoWeek = ABSENT;
    private @Nullable ZoneOffset offset;

    /** The text is what the code's pattern matched. One that makes no sense is a {@link DateTimeException}. */
    void set(DateCode code, String text) {
        switch (code) {
            case YEAR -> year = number(text);
            case SHORT_YEAR -> year = number(text) + (number(text) < FIRST_SHORT_YEAR_OF_1900S ? 2000 : 1900);
            case MONTH -> month = number(text);
            case MONTH_NAME, SHORT_MONTH_NAME -> month = code.numberOfName(text);
            case DAY -> day = number(text.strip());
            case DAY_OF_YEAR -> dayOfYear = number(text);
            case HOUR, CLOCK_HOUR -> {
                hour = number(text);
                twelveHourClock = code == DateCode.CLOCK_HOUR;
            }
            case HALF_OF_DAY -> afternoon = text.equalsIgnoreCase("pm");
            case MINUTE -> minute = number(text);
            case SECOND -> second = number(text);
            case FRACTION -> nanosecond = number((text + "00000000").substring(0, 9));
            case OFFSET -> offset = offset(text);
            case ZONE_NAME -> {}
            case WEEKDAY_NAME, SHORT_WEEKDAY_NAME -> weekday = DayOfWeek.of(code.numberOfName(text));
            case WEEKDAY_FROM_SUNDAY, WEEKDAY_FROM_MONDAY -> weekday = DayOfWeek.SUNDAY.plus(number(text));
            case WEEK_FROM_SUNDAY, WEEK_FROM_MONDAY -> {
                week = number(text);
                weekStart = code == DateCode.WEEK_FROM_SUNDAY ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY;
            }
            case ISO_YEAR -> isoYear = number(text);
            case ISO_WEEK -> isoWeek = number(text);
        }
    }

    /** An impossible date or time is a {@link DateTimeException} whose message is for the user. */
    DateTimeValue value() {
        if (second > 59) {
            throw new DateTimeException("a minute has no second " + second);
        }
        int hourOfDay = twelveHourClock ? hour % 12 + (afternoon ? 12 : 0) : hour;
        LocalDate date = date();
        checkYear(date.getYear());
        return new DateTimeValue(date.atTime(hourOfDay, minute, second, nanosecond), offset);
    }

    /** As in Python, a day of the year or a week that lies past the year's end runs on into the next year. */
    private LocalDate date() {
        if (dayOfYear != ABSENT) {
            return newYear(year).plusDays(dayOfYear - 1L);
        }
        if (weekday != null && week != ABSENT) {
            LocalDate start = week == 0
                    ? newYear(year).with(TemporalAdjusters.previousOrSame(weekStart))
                    : newYear(year)
                            .with(TemporalAdjusters.nextOrSame(weekStart))
                            .plusWeeks(week - 1L);
            return start.with(TemporalAdjusters.nextOrSame(weekday));
        }
        if (weekday != null && isoYear != ABSENT) {
            // The first week is the one with 4 January in it.
            return newYear(isoYear).withDayOfMonth(4).plusWeeks(isoWeek - 1L).with(weekday);
        }
        YearMonth yearMonth = YearMonth.of(year, month);
        if (!yearMonth.isValidDay(day)) {
            throw new DateTimeException("the month " + yearMonth + " has no day " + day);
        }
        return yearMonth.atDay(day);
    }

    private static LocalDate newYear(int year) {
        checkYear(year);
        return Year.of(year).atDay(1);
    }

    private static void checkYear(int year) {
        if (year < 1 || year > LAST_YEAR) {
            throw new DateTimeException("the year " + year + " is not between 1 and " + LAST_YEAR);
        }
    }

    private static ZoneOffset offset(String text) {
        StringBuilder ascii = new StringBuilder();
        text.codePoints().forEach(c -> ascii.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
        try {
            return ZoneOffset.of(ascii.toString());
        } catch (DateTimeException e) {
            throw new DateTimeException(text + " is no offset from UTC", e);
        }
    }

    /** Digits of any script. */
    private static int number(String digits) {
        int number = 0;
        for (int i = 0; i < digits.length(); i = digits.offsetByCodePoints(i, 1)) {
            number = number * 10 + Character.digit(digits.codePointAt(i), 10);
        }
        return number;
    }
}
