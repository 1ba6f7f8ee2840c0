package dev.grazer.text.yaml;

import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.Value;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Types YAML 1.1 scalars as PyYAML does. SnakeYAML's own resolver differs, for {@code 1e3} among others. */
public final class YamlScalars {
    private static final Pattern INTEGER = Pattern.compile(
            "[-+]?(0|0b_*[01][01_]*|0x_*[0-9a-fA-F][0-9a-fA-F_]*|0[0-7_]+|[1-9][0-9_]*+(:[0-5]?[0-9])*+)");
    private static final Pattern FLOAT =
            Pattern.compile("([-+]?[0-9][0-9_]*\\.[0-9_]*|\\.[0-9][0-9_]*)([eE][-+][0-9]+)?"
                    + "|[-+]?[0-9][0-9_]*(:[0-5]?[0-9])++\\.[0-9_]*|[-+]?\\.(inf|Inf|INF)|\\.(nan|NaN|NAN)");
    private static final Pattern TIMESTAMP = Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?)"
            + "(?:(?:[Tt]|[ \\t]+)(\\d\\d?):(\\d\\d):(\\d\\d)(?:\\.(\\d*))?"
            + "(?:[ \\t]*(Z|([-+])(\\d\\d?)(?::(\\d\\d))?))?)?");
    private static final Pattern OCTAL = Pattern.compile("[-+]?0[0-7_]+");
    private static final int FULL_DATE_LENGTH = 10;

    private YamlScalars() {}

    /** The value of a scalar that has neither quotes nor a tag. */
    public static Value plain(String text) {
        switch (text) {
            case "", "~", "null", "Null", "NULL" -> {
                return NullValue.NULL;
            }
            case "yes", "Yes", "YES", "true", "True", "TRUE", "on", "On", "ON" -> {
                return Value.of(true);
            }
            case "no", "No", "NO", "false", "False", "FALSE", "off", "Off", "OFF" -> {
                return Value.of(false);
            }
            default -> {
                boolean mayBeNumber = "0123456789+-.".indexOf(text.charAt(0)) >= 0;
                return mayBeNumber ? numberOrTime(text).orElse(Value.of(text)) : Value.of(text);
            }
        }
    }

    /** The value of a scalar with a tag such as {@code !!int}; empty if the text is not of that type. */
    static Optional<Value> forced(String type, String text) {
        return switch (type) {
            case "null" -> Optional.of(NullValue.NULL);
            case "bool" ->
                Optional.of(plain(text.toLowerCase(Locale.ROOT)))
                        .filter(value -> value.equals(Value.of(true)) || value.equals(Value.of(false)));
            case "int" ->
                Optional.of(text.strip().replaceFirst("^([-+]?0)o", "$1"))
                        .filter(INTEGER.asMatchPredicate())
                        .map(YamlScalars::integer);
            case "float" -> floating(text);
            case "timestamp" -> timestamp(text);
            default -> Optional.of(Value.of(text));
        };
    }

    /** How a number was read that its author probably did not mean as one: "an octal number" or "a base-60 number". */
    static Optional<String> surprise(String text, Value value) {
        boolean isNumber = value instanceof IntegerValue || value instanceof FloatValue;
        if (isNumber && text.indexOf(':') >= 0) {
            return Optional.of("a base-60 number");
        }
        return isNumber && OCTAL.matcher(text).matches() ? Optional.of("an octal number") : Optional.empty();
    }

    private static Optional<Value> numberOrTime(String text) {
        if (INTEGER.matcher(text).matches()) {
            return Optional.of(integer(text));
        }
        if (FLOAT.matcher(text).matches()) {
            return floating(text);
        }
        // Only a date with a time may leave out leading zeros.
        return text.length() >= FULL_DATE_LENGTH ? timestamp(text) : Optional.empty();
    }

    private static Value integer(String text) {
        String digits = unsigned(text);
        BigInteger magnitude;
        if (digits.startsWith("0b") || digits.startsWith("0x")) {
            magnitude = Numbers.parseDigits(digits.substring(2), digits.charAt(1) == 'b' ? 2 : 16)
                    .bigValue();
        } else if (digits.startsWith("0")) {
            magnitude = Numbers.parseDigits(digits, 8).bigValue();
        } else if (digits.length() > Numbers.INTEGER_DIGITS.value() && digits.contains(":")) {
            return Value.of(text);
        } else {
            magnitude = BigInteger.ZERO;
            for (String part : digits.split(":", -1)) {
                magnitude = magnitude
                        .multiply(BigInteger.valueOf(60))
                        .add(Numbers.parseDigits(part, 10).bigValue());
            }
        }
        return IntegerValue.of(text.startsWith("-") ? magnitude.negate() : magnitude);
    }

    private static Optional<Value> floating(String text) {
        String digits = unsigned(text).toLowerCase(Locale.ROOT);
        String[] parts = (digits.equals(".inf") || digits.equals(".nan") ? digits.substring(1) : digits).split(":", -1);
        // Summed from the right, as PyYAML does: the order decides the rounding.
        double magnitude = 0;
        double base = 1;
        for (int i = parts.length - 1; i >= 0; i--, base *= 60) {
            Optional<FloatValue> part = Numbers.parseFloat(parts[i]);
            if (part.isEmpty()) {
                return Optional.empty();
            }
            magnitude += part.get().value() * base;
        }
        return Optional.of(Value.of(text.startsWith("-") ? -magnitude : magnitude));
    }

    private static String unsigned(String text) {
        return (text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text).replace("_", "");
    }

    private static Optional<Value> timestamp(String text) {
        Matcher parts = TIMESTAMP.matcher(text);
        if (!parts.matches() || number(parts, 1) == 0) {
            return Optional.empty();
        }
        try {
            LocalDate date = LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
            if (parts.group(4) == null) {
                return Optional.of(new DateValue(date));
            }
            String fraction = parts.group(7) == null ? "" : parts.group(7);
            int microseconds = Integer.parseInt((fraction + "000000").substring(0, 6));
            LocalDateTime time = date.atTime(number(parts, 4), number(parts, 5), number(parts, 6), microseconds * 1000);
            return Optional.of(new DateTimeValue(time, offset(parts)));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    private static @Nullable ZoneOffset offset(Matcher parts) {
        if (parts.group(8) == null) {
            return null;
        }
        int seconds = number(parts, 10) * 3600 + number(parts, 11) * 60;
        return ZoneOffset.ofTotalSeconds("-".equals(parts.group(9)) ? -seconds : seconds);
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
