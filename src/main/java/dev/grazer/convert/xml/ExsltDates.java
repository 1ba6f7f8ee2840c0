package dev.grazer.convert.xml;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** EXSLT's functions for a date or a date-time. For any other text they give NaN or the empty text. */
final class ExsltDates {
    private static final Pattern DATE = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:T(\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?))?(Z|[-+](?:0\\d|1[0-4]):[0-5]\\d)?");

    private static final Pattern DURATION = Pattern.compile("(-?)P([\\dYMD]*)(T.+)?");

    static final Map<String, Function<String, Object>> FIELDS = Map.ofEntries(
            ofDay("year", LocalDate::getYear),
            ofDay("month-in-year", LocalDate::getMonthValue),
            ofDay("week-in-year", day -> day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)),
            ofDay("day-in-year", LocalDate::getDayOfYear),
            ofDay("day-in-month", LocalDate::getDayOfMonth),
            ofDay("day-in-week", day -> day.getDayOfWeek().getValue() % 7 + 1L),
            field(
                    "hour-in-day",
                    Double.NaN,
                    it -> it.clock() == null ? Double.NaN : it.clock().getHour()),
            field(
                    "minute-in-hour",
                    Double.NaN,
                    it -> it.clock() == null ? Double.NaN : it.clock().getMinute()),
            field(
                    "second-in-minute",
                    Double.NaN,
                    it -> it.clock() == null ? Double.NaN : it.clock().toNanoOfDay() % 60_000_000_000L / 1e9),
            field("seconds", Double.NaN, Moment::seconds),
            field("leap-year", Double.NaN, it -> it.day().isLeapYear()),
            field("date", "", it -> it.day() + it.zone()),
            field(
                    "time",
                    "",
                    it -> it.clock() == null ? "" : DateTimeFormatter.ISO_LOCAL_TIME.format(it.clock()) + it.zone()),
            field("month-abbreviation", "", it -> it.day().getMonth().getDisplayName(TextStyle.SHORT, Locale.ENGLISH)),
            field(
                    "day-abbreviation",
                    "",
                    it -> it.day().getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.ENGLISH)),
            field("month-name", "", it -> it.day().getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH)),
            field("day-name", "", it -> it.day().getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH)));

    private record Moment(LocalDate day, @Nullable LocalTime clock, String zone) {
        double seconds() {
            long midnight =
                    day.toEpochSecond(LocalTime.MIDNIGHT, zone.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(zone));
            return midnight + (clock == null ? 0 : clock.toNanoOfDay() / 1e9);
        }
    }

    private ExsltDates() {}

    private static Map.Entry<String, Function<String, Object>> ofDay(String name, ToLongFunction<LocalDate> part) {
        return field(name, Double.NaN, it -> (double) part.applyAsLong(it.day()));
    }

    private static Map.Entry<String, Function<String, Object>> field(
            String name, Object otherwise, Function<Moment, Object> part) {
        return Map.entry(name, text -> parse(text).map(part).orElse(otherwise));
    }

    static String add(String date, String duration) {
        Matcher parts = DURATION.matcher(duration);
        Moment start = parse(date).orElse(null);
        if (start == null || !parts.matches()) {
            return "";
        }
        int sign = parts.group(1).isEmpty() ? 1 : -1;
        try {
            LocalDateTime end = start.day()
                    .atTime(Objects.requireNonNullElse(start.clock(), LocalTime.MIDNIGHT))
                    .plus(
                            parts.group(2).isEmpty()
                                    ? Period.ZERO
                                    : Period.parse("P" + parts.group(2)).multipliedBy(sign))
                    .plus(
                            parts.group(3) == null
                                    ? Duration.ZERO
                                    : Duration.parse("P" + parts.group(3)).multipliedBy(sign));
            boolean hasClock = start.clock() != null || !end.toLocalTime().equals(LocalTime.MIDNIGHT);
            return (hasClock ? DateTimeFormatter.ISO_LOCAL_DATE_TIME : DateTimeFormatter.ISO_LOCAL_DATE).format(end)
                    + start.zone();
        } catch (DateTimeException | ArithmeticException noDuration) {
            return "";
        }
    }

    static String difference(String from, String to) {
        return parse(from)
                .flatMap(start -> parse(to).map(end -> {
                    Duration length = Duration.ofMillis(Math.round(Math.abs(end.seconds() - start.seconds()) * 1000));
                    Duration rest = length.minusDays(length.toDays());
                    return (end.seconds() < start.seconds() ? "-P" : "P")
                            + (length.toDays() > 0 || rest.isZero() ? length.toDays() + "D" : "")
                            + (rest.isZero() ? "" : rest.toString().substring(1));
                }))
                .orElse("");
    }

    private static Optional<Moment> parse(String text) {
        Matcher written = DATE.matcher(text);
        try {
            return written.matches()
                    ? Optional.of(new Moment(
                            LocalDate.parse(written.group(1)),
                            written.group(2) == null ? null : LocalTime.parse(written.group(2)),
                            Objects.requireNonNullElse(written.group(3), "")))
                    : Optional.empty();
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }
}
