package dev.grazer.store.sqlite;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.DateTimes;
import dev.grazer.entity.DateTimes.DateTime;
import dev.grazer.text.Names;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value in the form in which it is indexed. format-1.sql has the table of kinds.
 *
 * @param key a {@code Long}, {@code Double} or {@code String}, as SQLite takes them
 * @param detail a {@code Long} or {@code String}
 */
record Term(int kind, Object key, Object detail) {
    /** The built-in property under which the names of entities are indexed. */
    static final long NAME = 20;

    /** The same for descriptions. */
    static final long DESCRIPTION = 24;

    private static final int NULL = 0;
    private static final int TEXT = 1;
    private static final int NUMBER = 2;
    private static final int NOT_A_NUMBER = 3;
    private static final int BOOLEAN = 4;
    private static final int TIME = 5;
    private static final int REFERENCE = 6;
    private static final Long NOTHING = 0L;

    static final Term NO_VALUE = new Term(NULL, 0L, NOTHING);
    static final Term NULL_IN_LIST = new Term(NULL, 1L, NOTHING);

    static Term of(String text) {
        return new Term(TEXT, Names.fold(text), NOTHING);
    }

    /** The term of a single value that has been converted to its datatype; empty if the store cannot hold it. */
    static Optional<Term> of(Value value, Datatype datatype, @Nullable String ownUnit) {
        Object unit = ownUnit == null ? NOTHING : ownUnit;
        if (value instanceof IntegerValue integer) {
            if (!integer.fitsLong()) {
                return Optional.empty();
            }
            long key = integer.longValue();
            return Optional.of(
                    datatype.isReference() ? new Term(REFERENCE, key, NOTHING) : new Term(NUMBER, key, unit));
        }
        if (value instanceof FloatValue number) {
            return Optional.of(of(number.value(), unit));
        }
        if (value instanceof BooleanValue truth) {
            return Optional.of(new Term(BOOLEAN, truth.value() ? 1L : 0L, NOTHING));
        }
        return datatype.asSingle().equals(Datatype.DATETIME)
                ? DateTimes.of(value).map(Term::of)
                : Optional.of(of(value.text()));
    }

    boolean isReference() {
        return kind == REFERENCE;
    }

    /** Compares in about the order of the index. */
    int compareKeys(Term other) {
        if (kind != other.kind) {
            return Integer.compare(kind, other.kind);
        }
        if (key instanceof String text && other.key instanceof String otherText) {
            return text.compareTo(otherText);
        }
        if (key instanceof Double number && other.key instanceof Double otherNumber) {
            return number.compareTo(otherNumber);
        }
        return key instanceof Number number && other.key instanceof Number otherNumber
                ? Double.compare(number.doubleValue(), otherNumber.doubleValue())
                : key.toString().compareTo(other.key.toString());
    }

    private static Term of(double number, Object unit) {
        if (Double.isNaN(number)) {
            return new Term(NOT_A_NUMBER, 0L, NOTHING);
        }
        // To SQLite 3.0 is 3, and -0.0 is 0. Terms that share a row must be equal here too.
        boolean isLong = number % 1 == 0 && number >= -0x1p63 && number < 0x1p63;
        return isLong ? new Term(NUMBER, (long) number, unit) : new Term(NUMBER, number, unit);
    }

    private static Term of(DateTime time) {
        long seconds = Duration.between(time.start(), time.end()).toSeconds();
        return new Term(TIME, microseconds(time.start()), seconds * 1_000_000);
    }

    private static long microseconds(Instant instant) {
        return instant.getEpochSecond() * 1_000_000 + instant.getNano() / 1_000;
    }
}
