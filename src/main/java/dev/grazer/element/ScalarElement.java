package dev.grazer.element;

import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;

/** A single value. Its kind decides which converters accept it; a date is of the kind text. */
public record ScalarElement(String name, Kind kind, Value value) implements ValueElement {
    public enum Kind {
        TEXT,
        INTEGER,
        FLOAT,
        BOOLEAN,
        /** Null, which no converter accepts. */
        NONE;

        static Kind of(Value value) {
            if (value instanceof IntegerValue) {
                return INTEGER;
            }
            if (value instanceof FloatValue) {
                return FLOAT;
            }
            if (value instanceof BooleanValue) {
                return BOOLEAN;
            }
            return value.isNull() ? NONE : TEXT;
        }
    }
}
