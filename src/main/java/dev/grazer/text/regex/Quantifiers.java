package dev.grazer.text.regex;

import dev.grazer.text.regex.Node.Greed;
import java.math.BigInteger;
import java.util.Optional;

/** Reads the marks that repeat what stands before them. */
final class Quantifiers {
    private static final BigInteger LARGEST_IN_PYTHON = BigInteger.valueOf(4_294_967_294L);

    private Quantifiers() {}

    /** How often. Empty, with nothing read, if no quantifier comes next. */
    static Optional<Width> times(Cursor cursor) {
        if (cursor.skip("*")) {
            return Optional.of(new Width(0, Width.ENDLESS));
        }
        if (cursor.skip("+")) {
            return Optional.of(new Width(1, Width.ENDLESS));
        }
        if (cursor.skip("?")) {
            return Optional.of(Width.OPTIONAL);
        }
        return cursor.sees("{") && !cursor.sees("{}") ? braces(cursor) : Optional.empty();
    }

    static Greed greed(Cursor cursor) {
        if (cursor.skip("?")) {
            return Greed.LAZY;
        }
        return cursor.skip("+") ? Greed.POSSESSIVE : Greed.GREEDY;
    }

    private static Optional<Width> braces(Cursor cursor) {
        int start = cursor.position();
        cursor.next();
        String first = cursor.take(Cursor.DIGITS, Integer.MAX_VALUE);
        String second = cursor.skip(",") ? cursor.take(Cursor.DIGITS, Integer.MAX_VALUE) : first;
        if (!cursor.skip("}")) {
            cursor.moveTo(start);
            return Optional.empty();
        }
        long least = first.isEmpty() ? 0 : count(first, cursor, start);
        long most = second.isEmpty() ? Long.MAX_VALUE : count(second, cursor, start);
        if (most < least) {
            throw cursor.fault("in " + cursor.since(start) + " the first number is greater than the second", start);
        }
        return Optional.of(Width.of(least, most));
    }

    private static long count(String digits, Cursor cursor, int start) {
        BigInteger count = new BigInteger(digits);
        if (count.compareTo(LARGEST_IN_PYTHON) > 0) {
            throw cursor.fault("the number of repetitions is too large", start);
        }
        return count.longValue();
    }
}
