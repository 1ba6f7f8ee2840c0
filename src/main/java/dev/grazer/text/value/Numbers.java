package dev.grazer.text.value;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.grazer.text.Limit;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads numbers from text as Python's {@code int()} and {@code float()} do. */
public final class Numbers {
    /** Reading an integer takes time that grows with the square of its length. */
    public static final Limit INTEGER_DIGITS = new Limit("integer-digits", 10_000);

    private static final int DIGITS_THAT_FIT_A_LONG = 18;
    private static final Pattern NOT_FINITE = Pattern.compile("[+-]?(inf|infinity|nan)", Pattern.CASE_INSENSITIVE);

    private Numbers() {}

    /** Outer white space, a sign, decimal digits of any script, and single underscores between digits. */
    public static Optional<IntegerValue> parseInteger(String text) {
        String plain = plain(text);
        int start = skipSign(plain, 0);
        if (start == plain.length() || skipDigits(plain, start) != plain.length()) {
            return Optional.empty();
        }
        return Optional.of(parseDigits(plain, 10));
    }

    /** ASCII digits of the radix with an optional sign, which the caller has checked. */
    public static IntegerValue parseDigits(String digits, int radix) {
        if (radix <= 10 && digits.length() <= DIGITS_THAT_FIT_A_LONG) {
            return IntegerValue.of(Long.parseLong(digits, radix));
        }
        if (digits.length() > INTEGER_DIGITS.value()) {
            throw INTEGER_DIGITS.exceeded("digits in an integer");
        }
        return IntegerValue.of(new BigInteger(digits, radix));
    }

    /** Like an integer, with an optional fraction and exponent; or inf, infinity or nan in any letter case. */
    public static Optional<FloatValue> parseFloat(String text) {
        String plain = plain(text);
        if (isDecimal(plain)) {
            return Optional.of(Value.of(NumberInput.parseDouble(plain, true)));
        }
        if (!NOT_FINITE.matcher(plain).matches()) {
            return Optional.empty();
        }
        if (Character.toLowerCase(plain.charAt(skipSign(plain, 0))) == 'n') {
            return Optional.of(Value.of(Double.NaN));
        }
        return Optional.of(Value.of(plain.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY));
    }

    /** Whether this is a sign, ASCII digits, a fraction and an exponent, of which only some digit is required. */
    public static boolean isDecimal(String text) {
        int start = skipSign(text, 0);
        int end = skipDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == '.') {
            int fraction = end + 1;
            end = skipDigits(text, fraction);
            digits += end - fraction;
        }
        if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
            int exponent = skipSign(text, end + 1);
            end = skipDigits(text, exponent);
            if (end == exponent) {
                return false;
            }
        }
        return digits > 0 && end == text.length();
    }

    /** Trimmed, with ASCII digits, and without the underscores that stand between two digits. */
    private static String plain(String text) {
        String trimmed = Whitespace.strip(text);
        if (isAsciiWithoutUnderscore(trimmed)) {
            return trimmed;
        }
        int[] characters = trimmed.codePoints().toArray();
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < characters.length; i++) {
            boolean betweenDigits = i > 0
                    && i + 1 < characters.length
                    && Character.isDigit(characters[i - 1])
                    && Character.isDigit(characters[i + 1]);
            if (Character.isDigit(characters[i])) {
                plain.append(Character.digit(characters[i], 10));
            } else if (characters[i] != '_' || !betweenDigits) {
                plain.appendCodePoint(characters[i]);
            }
        }
        return plain.toString();
    }

    private static boolean isAsciiWithoutUnderscore(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F || text.charAt(i) == '_') {
                return false;
            }
        }
        return true;
    }

    private static int skipSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '+' || text.charAt(at) == '-') ? at + 1 : at;
    }

    private static int skipDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
