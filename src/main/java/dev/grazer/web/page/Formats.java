package dev.grazer.web.page;

import dev.grazer.text.GrazerException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Numbers, times and messages as the pages write them. */
final class Formats {
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Formats() {}

    static String number(long number) {
        // A page with filters has hundreds of numbers, and String.format looks up the locale for each.
        StringBuilder digits = new StringBuilder().append(number);
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** "1 result" or "1,200 results". */
    static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** In UTC. */
    static String time(Instant time) {
        return MINUTE.format(time);
    }

    static String duration(Duration duration) {
        if (duration.toMinutes() == 0) {
            return String.format(Locale.ROOT, "%.1f s", duration.toMillis() / 1000.0);
        }
        return duration.toHours() == 0
                ? duration.toMinutes() + " min " + duration.toSecondsPart() + " s"
                : duration.toHours() + " h " + duration.toMinutesPart() + " min";
    }

    static String shorten(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }

    /** Like {@link #shorten}, but of a path it keeps the end. */
    static String shortenLabel(String label, int longest) {
        return label.startsWith("/") && label.codePointCount(0, label.length()) > longest
                ? "…" + label.substring(label.offsetByCodePoints(label.length(), 1 - longest))
                : shorten(label, longest);
    }

    static String sentence(GrazerException fault) {
        return sentence(String.valueOf(fault.getMessage()));
    }

    /** Messages are written for a terminal, in lower case and without a full stop. A file name at the start stays. */
    static String sentence(String message) {
        String start = message.matches("(?s)[a-z]+ .*")
                ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                : message;
        return start.endsWith(".") || start.endsWith("?") ? start : start + ".";
    }
}
