package dev.grazer.convert.spss;

import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;

/** Where in a case a variable's value is, and which values stand for none. */
sealed interface Field {
    /** The number or text, or the null value if it is missing. */
    Value read(ByteBuffer row);

    /** The form in which a value is looked up: SPSS takes -0.0 for 0.0. */
    static Value withoutNegativeZero(Value value) {
        return value instanceof FloatValue number && number.value() == 0 ? Value.of(0.0) : value;
    }

    /** Numbers from one to another, both included. */
    record Range(double low, double high) {}

    record Numeric(int offset, List<Range> missing) implements Field {
        @Override
        public Value read(ByteBuffer row) {
            double number = row.getDouble(offset);
            return isMissing(number) ? NullValue.NULL : Value.of(number);
        }

        boolean isMissing(double number) {
            for (Range range : missing) {
                if (range.low() <= number && number <= range.high()) {
                    return true;
                }
            }
            return Double.isNaN(number);
        }
    }

    /** A string, in segments of up to 255 bytes that each start on a slot. */
    record Text(int offset, int width, Encoding encoding, Set<String> missing) implements Field {
        @Override
        public Value read(ByteBuffer row) {
            byte[] bytes = new byte[width];
            for (int done = 0; done < width; done += StoredVariable.WIDEST) {
                int start = offset + done + done / StoredVariable.WIDEST;
                row.get(start, bytes, done, Math.min(StoredVariable.WIDEST, width - done));
            }
            String text = encoding.decode(bytes);
            return missing.contains(text) ? NullValue.NULL : Value.of(text);
        }
    }
}
