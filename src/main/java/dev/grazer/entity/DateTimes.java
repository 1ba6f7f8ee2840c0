package dev.grazer.entity;

import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.value.Whitespace;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values of the datatype DATETIME. */
public final class DateTimes {
    /** Groups 1 to 7 are the fields from the year to the fraction of a second. Each needs all before it. */
    private static final Pattern ISO = Pattern.compile("(\\d{4})(?:-(\\d\\d)(?:-(\\d\\d)"
            + "(?:[T ](\\d\\d)(?::(\\d\\d)(?::(\\d\\d)(?:\\.(\\d{1,9}))?)?)?"
            + "(Z|[+-]\\d\\d(?:\\d\\d|(?::\\d\\d){0,2}))?)?)?)?");

    private static final int FRACTION = 7;
    private static final int ZONE = 8;
    private static final List<ChronoUnit> PRECISIONS = List.of(
            ChronoUnit.YEARS,
            ChronoUnit.MONTHS,
            ChronoUnit.DAYS,
            ChronoUnit.HOURS,
            ChronoUnit.MINUTES,
            ChronoUnit.SECONDS,
            ChronoUnit.NANOS);

    /** A crawl reads each value several times on its way into the store. The entries are immutable, so no lock is needed. */
    private static final @Nullable DateTime[] RECENT = new DateTime[4096];

    private DateTimes() {}

    /**
     * A year, month, day or time, with the interval that it covers. Without a zone it is in UTC.
     *
     * @param iso the text as it was written, with a {@code T} before the time
     * @param precision the last field that was written; {@code NANOS} for any fraction of a second
     * @param end the first instant after the interval
     */
    public record DateTime(String iso, ChronoUnit precision, Instant start, Instant end) {
        /**
         * A text that equal values share, and no others. Times are equal if they start at the same instant, however
         * they are written. A date equals only the same date.
         */
        public String key() {
            return precision.isDateBased() ? iso : start.toString();
        }

        /** Whether this is a time of day that states no zone. */
        public boolean lacksZone() {
            Matcher fields = ISO.matcher(iso);
            return !precision.isDateBased() && fields.matches() && fields.group(ZONE) == null;
        }

        /** A time that {@link #lacksZone}, read in this zone. Its text gains the offset, unless that is UTC's. */
        public DateTime in(ZoneId zone) {
            ZoneOffset offset = zone.getRules().getOffset(LocalDateTime.ofInstant(start, ZoneOffset.UTC));
            return offset.equals(ZoneOffset.UTC) ? this : parse(iso + offset).orElseThrow();
        }
    }

    /** A date, a time, or text that {@link #parse} reads. */
    public static Optional<DateTime> of(Value value) {
        if (value instanceof DateTimeValue time) {
            return parse(time.iso());
        }
        return value instanceof DateValue || value instanceof TextValue ? parse(value.text()) : Optional.empty();
    }

    /**
     * Reads {@code 2031}, {@code 2031-04} or {@code 2031-04-09}. The last may go on with a {@code T} or a space, a time
     * from {@code 14} to {@code 14:05:30.123456789}, and a zone: {@code Z}, {@code +01}, {@code +0100} or
     * {@code +01:00}. The result is empty for other text, and for a day or time that does not exist.
     */
    public static Optional<DateTime> parse(String text) {
        int slot = text.hashCode() & (RECENT.length - 1);
        DateTime recent = RECENT[slot];
        if (recent != null && recent.iso().equals(text)) {
            return Optional.of(recent);
        }
        Optional<DateTime> parsed = read(Whitespace.strip(text));
        parsed.ifPresent(time -> RECENT[slot] = time);
        return parsed;
    }

    private static Optional<DateTime> read(String trimmed) {
        Matcher fields = ISO.matcher(trimmed);
        if (!fields.matches()) {
            return Optional.empty();
        }
        try {
            OffsetDateTime start = start(fields);
            ChronoUnit precision = precision(fields);
            Instant end = start.plus(1, precision).toInstant();
            return Optional.of(new DateTime(trimmed.replace(' ', 'T'), precision, start.toInstant(), end));
        } catch (DateTimeException noSuchDayOrTime) {
            return Optional.empty();
        }
    }

    private static OffsetDateTime start(Matcher fields) {
        String fraction = fields.group(FRACTION);
        String zone = fields.group(ZONE);
        return LocalDateTime.of(
                        number(fields, 1, 0),
                        number(fields, 2, 1),
                        number(fields, 3, 1),
                        number(fields, 4, 0),
                        number(fields, 5, 0),
                        number(fields, 6, 0),
                        fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9)))
                .atOffset(zone == null ? ZoneOffset.UTC : ZoneOffset.of(zone));
    }

    private static int number(Matcher fields, int group, int ifAbsent) {
        String digits = fields.group(group);
        return digits == null ? ifAbsent : Integer.parseInt(digits);
    }

    private static ChronoUnit precision(Matcher fields) {
        int last = FRACTION;
        while (fields.start(last) < 0) {
            last--;
        }
        return PRECISIONS.get(last - 1);
    }
}
