package dev.grazer.convert.hdf5;

import dev.grazer.text.value.Value;
import java.util.List;
import java.util.function.Function;

/**
 * How the values of an attribute are stored.
 *
 * @param size the bytes of a single value
 * @param axes the lengths of the axes that the type itself adds, if it is an array type
 */
record ValueType(long size, List<Long> axes, Function<Fields, Value> decoder) {
    /** The type has values that are neither text, numbers nor booleans. */
    static final class Unsupported extends Exception {
        Unsupported(String values) {
            super(values);
        }
    }

    ValueType(long size, Function<Fields, Value> decoder) {
        this(size, List.of(), decoder);
    }

    Value next(Fields data) {
        return decoder.apply(data.take(size));
    }
}
