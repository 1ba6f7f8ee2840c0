package dev.grazer.convert.hdf5;

import dev.grazer.text.value.Value;
import java.util.List;
import java.util.function.Function;

/**
 * How the values of an attribute or a dataset are stored.
 *
 * @param size the bytes of a single value
 * @param axes the lengths of the axes that the type itself adds, if it is an array type
 */
record StoredType(long size, List<Long> axes, Function<StructureReader, Value> decoder) {
    /** The values are neither text, numbers nor booleans, or are stored in a way that is not read. */
    static final class Unsupported extends Exception {
        Unsupported(String values) {
            super(values);
        }
    }

    StoredType(long size, Function<StructureReader, Value> decoder) {
        this(size, List.of(), decoder);
    }

    Value next(StructureReader data) {
        return decoder.apply(data.take(size));
    }
}
