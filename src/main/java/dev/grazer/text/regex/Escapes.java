package dev.grazer.text.regex;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import java.util.OptionalInt;

/** Reads the escapes that stand for one character. Each method starts right after the backslash. */
final class Escapes {
    private static final String CONTROL_LETTERS = "abfnrtv";
    private static final String CONTROLS = "\u0007\b\f\n\r\t\u000B";
    private static final String OCTAL_DIGITS = "01234567";
    private static final String HEX_DIGITS = "0123456789abcdefABCDEF";
    private static final int LARGEST_OCTAL = 0xFF;

    private Escapes() {}

    /** The character that an escape of a pattern stands for. */
    static int character(Cursor cursor) {
        int start = cursor.position() - 1;
        if (cursor.seesOneOf(OCTAL_DIGITS)) {
            return octal(cursor, cursor.take(OCTAL_DIGITS, 3), start);
        }
        int letter = cursor.escaped();
        return switch (letter) {
            case 'x' -> hexadecimal(cursor, 2, start);
            case 'u' -> hexadecimal(cursor, 4, start);
            case 'U' -> hexadecimal(cursor, 8, start);
            case 'N' -> named(cursor, start);
            default -> simple(cursor, letter, start);
        };
    }

    /** The control character that a letter stands for. A character that is no ASCII letter or digit is itself. */
    static int simple(Cursor cursor, int letter, int start) {
        int control = CONTROL_LETTERS.indexOf(letter);
        if (control >= 0) {
            return CONTROLS.charAt(control);
        }
        if (letter < 0x80 && Character.isLetterOrDigit(letter)) {
            throw unknown(cursor, start);
        }
        return letter;
    }

    /** The group that one or two digits refer to. Empty, with nothing read, if an octal escape or no digit follows. */
    static OptionalInt groupNumber(Cursor cursor) {
        int start = cursor.position();
        boolean octal = cursor.sees("0") || cursor.take(OCTAL_DIGITS, 3).length() == 3;
        cursor.moveTo(start);
        return octal || !cursor.seesOneOf(Cursor.DIGITS)
                ? OptionalInt.empty()
                : OptionalInt.of(Integer.parseInt(cursor.take(Cursor.DIGITS, 2)));
    }

    private static int octal(Cursor cursor, String digits, int start) {
        int character = Integer.parseInt(digits, 8);
        if (character > LARGEST_OCTAL) {
            throw cursor.fault("the octal escape " + cursor.since(start) + " is above \\377", start);
        }
        return character;
    }

    private static int hexadecimal(Cursor cursor, int length, int start) {
        String digits = cursor.take(HEX_DIGITS, length);
        if (digits.length() < length) {
            throw cursor.fault("the escape " + cursor.since(start) + " needs " + length + " hexadecimal digits", start);
        }
        if (Long.parseLong(digits, 16) > Character.MAX_CODE_POINT) {
            throw cursor.fault("the escape " + cursor.since(start) + " is no Unicode character", start);
        }
        return Integer.parseInt(digits, 16);
    }

    private static int named(Cursor cursor, int start) {
        if (!cursor.skip("{")) {
            throw cursor.fault("\\N needs a name in braces, as in \\N{DEGREE SIGN}", start);
        }
        String name = cursor.nameUpTo('}');
        try {
            return Character.codePointOf(name);
        } catch (IllegalArgumentException unknown) {
            throw cursor.fault("no character is named " + Messages.quote(name), start);
        }
    }

    private static InputException unknown(Cursor cursor, int start) {
        String escape = cursor.since(start);
        String advice = escape.equals("\\z") ? "the very end is \\Z" : "a plain backslash is \\\\";
        return cursor.fault("the escape " + escape + " is not allowed here; " + advice, start);
    }
}
