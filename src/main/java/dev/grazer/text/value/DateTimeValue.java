package dev.grazer.text.value;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A wall-clock time, to the microsecond, and its offset from UTC if it has one. */
public record DateTimeValue(LocalDateTime time, @Nullable ZoneOffset offset) implements Value {
    private static final DateTimeFormatter SECONDS = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter MICROSECONDS = DateTimeFormatter.ofPattern("HH:mm:ss.SSSSSS", Locale.ROOT);

    @Override
    public String text() {
        return format(' ');
    }

    /** ISO 8601: the text form with a {@code T}. */
    public String iso() {
        return format('T');
    }

    @Override
    public String repr() {
        StringBuilder call = new StringBuilder("datetime.datetime(");
        call.append(time.getYear()).append(", ").append(time.getMonthValue());
        call.append(", ").append(time.getDayOfMonth());
        call.append(", ").append(time.getHour()).append(", ").append(time.getMinute());
        if (time.getSecond() != 0 || microseconds() != 0) {
            call.append(", ").append(time.getSecond());
        }
        if (microseconds() != 0) {
            call.append(", ").append(microseconds());
        }
        if (offset != null) {
            call.append(", tzinfo=datetime.timezone").append(zoneRepr(offset.getTotalSeconds()));
        }
        return call.append(')').toString();
    }

    private static String zoneRepr(int seconds) {
        if (seconds == 0) {
            return ".utc";
        }
        return seconds > 0
                ? "(datetime.timedelta(seconds=" + seconds + "))"
                : "(datetime.timedelta(days=-1, seconds=" + (seconds + 24 * 3600) + "))";
    }

    private int microseconds() {
        return time.get(ChronoField.MICRO_OF_SECOND);
    }

    private String format(char separator) {
        String clock = time.format(microseconds() == 0 ? SECONDS : MICROSECONDS);
        String zone = offset == null ? "" : offset.getTotalSeconds() == 0 ? "+00:00" : offset.getId();
        return time.toLocalDate().toString() + separator + clock + zone;
    }
}
