package dev.grazer.convert.header;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.grazer.text.TextFiles;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns the bytes of a header into values, in one way for all formats. */
public final class HeaderValues {
    /** A longer list of numbers is data, or says where the data lie, and is left out. */
    public static final int LONGEST_LIST = 10_000;

    /** The kinds of number that headers hold. */
    public enum NumberKind {
        UNSIGNED,
        SIGNED,
        FLOAT
    }

    private HeaderValues() {}

    /** Whether the bytes at this place are these characters, one byte for each. */
    public static boolean hasAt(byte[] bytes, int place, String mark) {
        if (bytes.length < place + mark.length()) {
            return false;
        }
        for (int i = 0; i < mark.length(); i++) {
            if (Byte.toUnsignedInt(bytes[place + i]) != mark.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** UTF-8 if the bytes are valid as that, else Windows-1252; without the NULs at the end. */
    public static String text(byte[] bytes) {
        int length = unpadded(bytes);
        return TextFiles.decodeLeniently(length == bytes.length ? bytes : Arrays.copyOf(bytes, length));
    }

    /** Bytes of no stated kind, if they look like a text. */
    public static Optional<Value> textIfPrintable(byte[] bytes) {
        int length = unpadded(bytes);
        int foreign = 0;
        for (int i = 0; i < length; i++) {
            if (bytes[i] < 0) {
                foreign++;
            } else if (bytes[i] < ' ' && bytes[i] != '\n' && bytes[i] != '\r' && bytes[i] != '\t') {
                return Optional.empty();
            }
        }
        return 2 * foreign < length ? Optional.of(Value.of(text(bytes).stripTrailing())) : Optional.empty();
    }

    private static int unpadded(byte[] bytes) {
        int length = bytes.length;
        while (length > 0 && bytes[length - 1] == 0) {
            length--;
        }
        return length;
    }

    /** A float of 32 bits by its shortest decimal form: 0.1 and not 0.10000000149. */
    public static Value shortest(float number) {
        return Value.of(Double.parseDouble(NumberOutput.toString(number, true)));
    }

    /** The next numbers, as by {@link #oneOrList}. */
    public static Value numbers(HeaderInput input, NumberKind kind, int width, long count) throws IOException {
        List<Value> numbers = new ArrayList<>();
        while (numbers.size() < count) {
            input.spend(HeaderInput.VALUE_COST / 2);
            numbers.add(number(input, kind, width));
        }
        return oneOrList(numbers);
    }

    private static Value number(HeaderInput input, NumberKind kind, int width) throws IOException {
        long bits = kind == NumberKind.SIGNED ? input.signed(width) : input.unsigned(width);
        if (kind == NumberKind.FLOAT) {
            return width == Float.BYTES
                    ? shortest(Float.intBitsToFloat((int) bits))
                    : Value.of(Double.longBitsToDouble(bits));
        }
        return kind == NumberKind.UNSIGNED && bits < 0
                ? IntegerValue.of(new BigInteger(Long.toUnsignedString(bits)))
                : Value.of(bits);
    }

    /** Null for no value, the value itself for one, and a list for more. */
    public static Value oneOrList(List<Value> values) {
        return values.isEmpty() ? NullValue.NULL : values.size() == 1 ? values.get(0) : new ListValue(values);
    }
}
