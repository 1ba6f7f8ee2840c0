package dev.grazer.convert.basic;

import dev.grazer.convert.Deferred;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodeSettings;
import dev.grazer.element.ScalarElement;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import dev.grazer.text.time.DateFormat;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.Value;

/** Matches like a text, and then reads one of its groups as a date or a time. */
final class DateConverter extends ScalarConverter {
    @FunctionalInterface
    private interface Reading {
        Value read(DateFormat format, String text, Warnings warnings);
    }

    private final String group;
    private final Deferred<DateFormat> format;
    private final Reading reading;

    private DateConverter(NodeSettings node, String group, String formatKey, String standard, Reading reading) {
        super(node, textPatterns(node), EVERY_KIND);
        this.group = group;
        this.reading = reading;
        format = node.deferred(() -> {
            try {
                return DateFormat.compile(node.text(formatKey).orElse(standard));
            } catch (InputException e) {
                throw new InputException(e.where(), formatKey + ": " + e.problem(), e);
            }
        });
    }

    static DateConverter date(NodeSettings node) {
        Reading day = (format, text, warnings) ->
                new DateValue(format.parse(text).time().toLocalDate());
        return new DateConverter(node, "date", "date_format", "%Y-%m-%d", day);
    }

    static DateConverter dateTime(NodeSettings node) {
        return new DateConverter(node, "val", "datetime_format", "%Y-%m-%dT%H:%M:%S", DateFormat::parseToSeconds);
    }

    @Override
    public boolean matches(ScalarElement scalar, Match match) {
        if (!super.matches(scalar, match)) {
            return false;
        }
        Value captured = match.get(group);
        if (captured != null && !captured.isNull()) {
            match.set(group, reading.read(format.get(), captured.text(), match));
        }
        return true;
    }
}
