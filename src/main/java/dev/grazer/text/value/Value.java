package dev.grazer.text.value;

/**
 * What a variable, an element or a property holds. Values are immutable, but for what a {@link Reference} leads to.
 * {@code equals} is strict: {@code 1}, {@code 1.0} and {@code "1"} differ, and NaN equals NaN.
 */
public sealed interface Value
        permits NullValue,
                BooleanValue,
                IntegerValue,
                FloatValue,
                TextValue,
                DateValue,
                DateTimeValue,
                ListValue,
                MappingValue,
                Reference {
    static TextValue of(String text) {
        return new TextValue(text);
    }

    static IntegerValue of(long integer) {
        return IntegerValue.of(integer);
    }

    static FloatValue of(double number) {
        return new FloatValue(number);
    }

    static BooleanValue of(boolean truth) {
        return truth ? BooleanValue.TRUE : BooleanValue.FALSE;
    }

    /** The text form: what Python's {@code str()} gives. */
    String text();

    /** The text form inside a list or mapping: what Python's {@code repr()} gives. */
    default String repr() {
        return text();
    }

    default boolean isNull() {
        return this instanceof NullValue;
    }
}
