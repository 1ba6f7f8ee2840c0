package dev.grazer.text.time;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A field of a date format, and the pattern that reads it. */
enum DateCode {
    YEAR('Y', "\\d{4}"),
    SHORT_YEAR('y', "\\d\\d"),
    MONTH('m', "1[0-2]|0[1-9]|[1-9]"),
    MONTH_NAME('B', "january|february|march|april|may|june|july|august|september|october|november|december"),
    SHORT_MONTH_NAME('b', "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"),
    DAY('d', "3[01]|[12]\\d|0[1-9]|[1-9]| [1-9]"),
    DAY_OF_YEAR('j', "36[0-6]|3[0-5]\\d|[12]\\d\\d|0[1-9]\\d|00[1-9]|[1-9]\\d|0[1-9]|[1-9]"),
    HOUR('H', "2[0-3]|[01]\\d|\\d"),
    CLOCK_HOUR('I', "1[0-2]|0[1-9]|[1-9]"),
    HALF_OF_DAY('p', "am|pm"),
    MINUTE('M', "[0-5]\\d|\\d"),
    SECOND('S', "6[01]|[0-5]\\d|\\d"),
    FRACTION('f', "[0-9]{1,6}"),
    OFFSET('z', "[+-]\\d\\d:?[0-5]\\d(?::?[0-5]\\d)?|(?-i:Z)"),
    ZONE_NAME('Z', "utc|gmt"),
    WEEKDAY_NAME('A', "monday|tuesday|wednesday|thursday|friday|saturday|sunday"),
    SHORT_WEEKDAY_NAME('a', "mon|tue|wed|thu|fri|sat|sun"),
    WEEKDAY_FROM_SUNDAY('w', "[0-6]"),
    WEEKDAY_FROM_MONDAY('u', "[1-7]"),
    WEEK_FROM_SUNDAY('U', "5[0-3]|[0-4]\\d|\\d"),
    WEEK_FROM_MONDAY('W', "5[0-3]|[0-4]\\d|\\d"),
    ISO_YEAR('G', "\\d{4}"),
    ISO_WEEK('V', "5[0-3]|0[1-9]|[1-4]\\d|\\d");

    private final char letter;
    private final String pattern;

    DateCode(char letter, String pattern) {
        this.letter = letter;
        this.pattern = pattern;
    }

    static Optional<DateCode> of(int letter) {
        return Arrays.stream(values()).filter(code -> code.letter == letter).findFirst();
    }

    /** A group of a Python pattern, named like this constant. */
    String group() {
        return "(?P<" + name() + ">" + (this == ZONE_NAME ? localZoneNames() + "|" : "") + pattern + ")";
    }

    /** For a code that reads names: which of them the text is, counted from 1. */
    int numberOfName(String text) {
        List<String> names = List.of(pattern.split("\\|", -1));
        return (int) names.stream()
                        .takeWhile(name -> !name.equalsIgnoreCase(text))
                        .count()
                + 1;
    }

    private static String localZoneNames() {
        return Stream.of(true, false)
                .map(summer -> TimeZone.getDefault().getDisplayName(summer, TimeZone.SHORT, Locale.ENGLISH))
                .map(name -> name.replace("+", "\\+"))
                .collect(Collectors.joining("|"));
    }
}
