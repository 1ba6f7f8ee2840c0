package dev.grazer.text.time;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A format of Python's {@code strptime}. It is immutable, and threads may share it. Its faults have no place. */
public final class DateFormat {
    private static final String REST = "rest";

    private final String format;
    private final PythonPattern pattern;

    private DateFormat(String format) {
        this.format = format;
        // Python takes the first match and then looks at what is left; an anchor at the end would make it try others.
        this.pattern = PythonPattern.compile(FormatTranslator.translate(format) + "(?P<" + REST + ">.+)?", true);
    }

    public static DateFormat compile(String format) {
        return new DateFormat(format);
    }

    /** Fields that the format lacks are those of 1900-01-01 00:00:00. */
    public DateTimeValue parse(String text) {
        DateFields fields = new DateFields();
        try {
            if (!pattern.match(text, (name, part) -> read(name, part, fields))) {
                throw misfit(text, "");
            }
            return fields.value();
        } catch (DateTimeException impossible) {
            throw misfit(text, ": " + impossible.getMessage());
        }
    }

    /** The wall-clock time in the form {@code 2022-09-02T06:00:05}, with a warning if the text says more than that. */
    public TextValue parseToSeconds(String text, Warnings warnings) {
        DateTimeValue parsed = parse(text);
        // The warnings leave the text out, so that a file with many such times gives one warning.
        if (parsed.offset() != null) {
            warnings.warn("the time zone read by " + Messages.quote(format) + " is dropped; the wall-clock time stays");
        }
        LocalDateTime wholeSeconds = parsed.time().withNano(0);
        if (!wholeSeconds.equals(parsed.time())) {
            warnings.warn("the fraction of a second read by " + Messages.quote(format) + " is dropped");
        }
        return Value.of(new DateTimeValue(wholeSeconds, null).iso());
    }

    private static void read(String group, @Nullable String text, DateFields fields) {
        if (!group.equals(REST)) {
            fields.set(DateCode.valueOf(group), Objects.requireNonNull(text));
        } else if (text != null) {
            throw new DateTimeException(Messages.quote(text) + " is left over");
        }
    }

    private InputException misfit(String text, String reason) {
        return new InputException(
                Messages.quote(text) + " does not fit the date format " + Messages.quote(format) + reason);
    }
}
