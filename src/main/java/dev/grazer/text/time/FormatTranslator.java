package dev.grazer.text.time;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.Whitespace;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Turns a date format into a Python pattern with a group for each code. */
final class FormatTranslator {
    private static final Set<DateCode> WEEKDAYS = EnumSet.of(
            DateCode.WEEKDAY_NAME,
            DateCode.SHORT_WEEKDAY_NAME,
            DateCode.WEEKDAY_FROM_SUNDAY,
            DateCode.WEEKDAY_FROM_MONDAY);

    private final String format;
    private final StringBuilder pattern = new StringBuilder("(?i)");
    private final Set<DateCode> codes = EnumSet.noneOf(DateCode.class);

    private FormatTranslator(String format) {
        this.format = format;
    }

    static String translate(String format) {
        FormatTranslator translator = new FormatTranslator(format);
        translator.append(format);
        translator.checkIsoWeekDate();
        return translator.pattern.toString();
    }

    private void append(String part) {
        int[] characters = part.codePoints().toArray();
        int next = 0;
        while (next < characters.length) {
            int character = characters[next++];
            if (character == '%' && next == characters.length) {
                throw fault("ends in a lone %; a plain one is %%");
            }
            if (character == '%') {
                code(characters[next++]);
            } else if (!Whitespace.is(character)) {
                pattern.append(Character.isLetterOrDigit(character) ? "" : "\\").appendCodePoint(character);
            } else if (next == characters.length || !Whitespace.is(characters[next])) {
                pattern.append("\\s+");
            }
        }
    }

    private void code(int letter) {
        switch (letter) {
            case '%' -> pattern.append('%');
            case 'c' -> append("%a %b %d %H:%M:%S %Y");
            case 'x' -> append("%m/%d/%y");
            case 'X' -> append("%H:%M:%S");
            default -> {
                String written = Messages.oneLine("%" + Character.toString(letter));
                DateCode code = DateCode.of(letter)
                        .orElseThrow(() -> fault("has the unknown code " + written + advice(letter)));
                if (!codes.add(code)) {
                    throw fault("has the code " + written + " twice");
                }
                pattern.append(code.group());
            }
        }
    }

    /** For codes that other programs know. */
    private static String advice(int letter) {
        return switch (letter) {
            case 'F' -> "; write %Y-%m-%d";
            case 'T' -> "; write %H:%M:%S";
            case 'D' -> "; write %m/%d/%y";
            case 'e' -> "; write %d";
            case '-' -> "; leave the minus out, as leading zeros are optional anyway";
            default -> "";
        };
    }

    private void checkIsoWeekDate() {
        boolean year = codes.contains(DateCode.ISO_YEAR);
        boolean week = codes.contains(DateCode.ISO_WEEK);
        boolean complete = year && week && !Collections.disjoint(codes, WEEKDAYS);
        if ((year || week) && (!complete || codes.contains(DateCode.DAY_OF_YEAR))) {
            throw fault("is no ISO week date: that takes %G, %V and a weekday such as %u, and no %j");
        }
    }

    private InputException fault(String problem) {
        return new InputException("the date format " + Messages.quote(format) + " " + problem);
    }
}
