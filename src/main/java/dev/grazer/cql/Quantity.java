package dev.grazer.cql;

import dev.grazer.text.value.Whitespace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A query's value, read as a number with an optional unit.
 *
 * @param digits the number up to its exponent, as {@link Double#parseDouble} reads it
 */
public record Quantity(
        String digits, int exponent, @Nullable String unit) {
    private static final Pattern FINITE =
            Pattern.compile("([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:[eE]([+-]?\\d{1,9}+))?+[\\s\\h]*+([^-+.:\\d].*)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)([+-]?)(?:(nan)|inf|infinity)");
    private static final List<String> BASE_UNITS = List.of("m", "g", "s", "V", "A", "Hz", "l");

    /** The powers of ten. Micro has two characters that look the same: its own sign, and the Greek letter. */
    private static final Map<String, Integer> PREFIXES =
            Map.of("k", 3, "", 0, "c", -2, "m", -3, "µ", -6, "μ", -6, "n", -9);

    /** Reads {@code 3}, {@code 1e-05}, {@code 1.5g}, {@code 20 °C}, {@code -inf} and the like. */
    public static Optional<Quantity> parse(String text) {
        String trimmed = Whitespace.strip(text);
        Matcher finite = FINITE.matcher(trimmed);
        if (finite.matches()) {
            int exponent = finite.group(2) == null ? 0 : Integer.parseInt(finite.group(2));
            return Optional.of(new Quantity(finite.group(1), exponent, finite.group(3)));
        }
        Matcher other = NOT_FINITE.matcher(trimmed);
        return other.matches()
                ? Optional.of(new Quantity(other.group(2) != null ? "NaN" : other.group(1) + "Infinity", 0, null))
                : Optional.empty();
    }

    public static Quantity of(Number number, @Nullable String unit) {
        Quantity bare = parse(number.toString()).orElseThrow();
        return new Quantity(bare.digits, bare.exponent, unit);
    }

    /** The bare number: a {@code Long} where that is exact, else a {@code Double}. */
    public Number number() {
        return shiftedBy(0);
    }

    /** The number in each unit that this one can be compared with; nothing if there is no unit. */
    public Map<String, Number> byUnit() {
        if (unit == null) {
            return Map.of();
        }
        Map<String, Number> numbers = new HashMap<>(Map.of(unit, number()));
        prefixed(unit)
                .ifPresent(own -> PREFIXES.forEach(
                        (prefix, power) -> numbers.put(prefix + own.base(), shiftedBy(own.power() - power))));
        return numbers;
    }

    /** The same amount in the unit without its prefix. One whose unit is not converted stays as it is. */
    public Quantity inBaseUnit() {
        return Optional.ofNullable(unit)
                .flatMap(Quantity::prefixed)
                .map(own -> new Quantity(digits, exponent + own.power(), own.base()))
                .orElse(this);
    }

    private record PrefixedUnit(int power, String base) {}

    private static Optional<PrefixedUnit> prefixed(String unit) {
        for (String base : BASE_UNITS) {
            Integer power = unit.endsWith(base) ? PREFIXES.get(unit.substring(0, unit.length() - base.length())) : null;
            if (power != null) {
                return Optional.of(new PrefixedUnit(power, base));
            }
        }
        return Optional.empty();
    }

    /** Moves the decimal point in the text, since multiplying doubles would round: 1.1 * 100 is not 110. */
    private Number shiftedBy(int places) {
        int power = exponent + places;
        if (power != 0 && !NOT_FINITE.matcher(digits).matches()) {
            return Double.parseDouble(digits + "e" + power);
        }
        try {
            return Long.parseLong(digits);
        } catch (NumberFormatException noLong) {
            return Double.parseDouble(digits);
        }
    }
}
