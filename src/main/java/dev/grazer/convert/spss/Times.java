package dev.grazer.convert.spss;

import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Turns the seconds that SPSS counts into dates and times. */
final class Times {
    private static final LocalDateTime START = LocalDateTime.of(1582, 10, 14, 0, 0);
    private static final long FIRST_SECOND = ChronoUnit.SECONDS.between(START, LocalDateTime.of(1, 1, 1, 0, 0));
    private static final long END_SECOND = ChronoUnit.SECONDS.between(START, LocalDateTime.of(10_000, 1, 1, 0, 0));

    private Times() {}

    /** Whether the seconds lead to one of the years 1 to 9999. */
    static boolean isInRange(double seconds) {
        return seconds >= FIRST_SECOND && seconds < END_SECOND;
    }

    static Value date(double seconds) {
        return new DateValue(START.plus(duration(seconds)).toLocalDate());
    }

    static Value dateTime(double seconds) {
        return new DateTimeValue(START.plus(duration(seconds)), null);
    }

    /** {@code HH:MM:SS}, with as many hours as there are, and with a fraction only if there is one. */
    static Value time(double seconds) {
        Duration time = duration(Math.abs(seconds));
        String clock = String.format(
                Locale.ROOT, "%02d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
        String fraction = time.toNanosPart() == 0 ? "" : String.format(Locale.ROOT, ".%06d", time.toNanosPart() / 1000);
        return Value.of((seconds < 0 ? "-" : "") + clock + fraction);
    }

    /** A double holds today's seconds only to two microseconds, so its shortest decimal form is what was meant. */
    private static Duration duration(double seconds) {
        if (seconds == Math.rint(seconds)) {
            return Duration.ofSeconds((long) seconds);
        }
        BigDecimal microseconds = new BigDecimal(Value.of(seconds).text()).movePointRight(6);
        return Duration.of(microseconds.setScale(0, RoundingMode.HALF_EVEN).longValue(), ChronoUnit.MICROS);
    }
}
