package dev.grazer.convert.draft.survey;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.DateTimes;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.EnumSet;
import java.util.regex.Pattern;

/** The datatype that fits all values of a field. */
public enum FieldType {
    /** No value has been seen. */
    NONE,
    BOOLEAN,
    INTEGER,
    DOUBLE,
    /** A number with a unit of measurement, such as {@code 40 kV}. */
    QUANTITY,
    DATETIME,
    TEXT;

    // Leading zeros and long runs of digits make a code, not a number.
    private static final Pattern WHOLE = Pattern.compile("-?(?:0|[1-9][0-9]{0,14})");
    private static final Pattern DECIMAL = Pattern.compile(WHOLE + "\\.[0-9]+(?:[eE][-+]?[0-9]{1,2})?");
    private static final Pattern MEASURED =
            Pattern.compile("(?:" + DECIMAL + "|" + WHOLE + ") [\\p{L}°%]{1,3}(?:/\\p{L}{1,3})?[²³]?");
    private static final int DAY_LENGTH = "2031-04-09".length();

    /**
     * The type of a scalar.
     *
     * @param untyped whether the format has only texts, so that one that looks like a number is one
     */
    static FieldType of(Value value, boolean untyped) {
        if (value instanceof IntegerValue integer) {
            return integer.fitsLong() ? INTEGER : TEXT;
        }
        if (value instanceof FloatValue number) {
            return Double.isNaN(number.value()) ? NONE : DOUBLE;
        }
        if (value instanceof BooleanValue) {
            return BOOLEAN;
        }
        return value.isNull() ? NONE : ofText(value.text(), untyped);
    }

    private static FieldType ofText(String text, boolean untyped) {
        if (text.isEmpty()) {
            return NONE;
        }
        if (untyped && (text.equals("true") || text.equals("false"))) {
            return BOOLEAN;
        }
        if (untyped && WHOLE.matcher(text).matches()) {
            return INTEGER;
        }
        if (untyped && DECIMAL.matcher(text).matches()) {
            return DOUBLE;
        }
        if (MEASURED.matcher(text).matches()) {
            return QUANTITY;
        }
        boolean isTime = text.length() >= DAY_LENGTH
                && text.charAt(4) == '-'
                && DateTimes.parse(text).isPresent();
        return isTime ? DATETIME : TEXT;
    }

    static boolean isWhole(String text) {
        return WHOLE.matcher(text).matches();
    }

    public FieldType and(FieldType other) {
        if (this == other || other == NONE) {
            return this;
        }
        if (this == NONE) {
            return other;
        }
        return EnumSet.of(this, other).equals(EnumSet.of(INTEGER, DOUBLE)) ? DOUBLE : TEXT;
    }

    public Datatype datatype() {
        return Datatype.of((this == NONE ? TEXT : this == QUANTITY ? DOUBLE : this).name());
    }
}
