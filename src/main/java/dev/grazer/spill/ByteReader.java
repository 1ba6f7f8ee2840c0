package dev.grazer.spill;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link ByteWriter} wrote. Other bytes end in an {@link IndexOutOfBoundsException}, or in nonsense. */
public final class ByteReader {
    private final byte[] bytes;
    private int next;

    public ByteReader(byte[] bytes) {
        this.bytes = bytes;
    }

    public boolean hasMore() {
        return next < bytes.length;
    }

    public int remaining() {
        return bytes.length - next;
    }

    public long number() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            Objects.checkIndex(shift, Long.SIZE);
            byte part = bytes[next++];
            number |= (part & 0x7FL) << shift;
            if (part >= 0) {
                return (number >>> 1) ^ -(number & 1);
            }
        }
    }

    public int small() {
        return (int) number();
    }

    public long bits() {
        long bits = 0;
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            bits |= (bytes[next++] & 0xFFL) << shift;
        }
        return bits;
    }

    public String text() {
        int length = small();
        Objects.checkFromIndexSize(next, Math.abs(length), bytes.length);
        if (length >= 0) {
            next += length;
            return length == 0 ? "" : new String(bytes, next - length, length, StandardCharsets.ISO_8859_1);
        }
        char[] units = new char[-length];
        for (int i = 0; i < units.length; i++) {
            units[i] = (char) number();
        }
        return new String(units);
    }

    public byte[] block() {
        int length = Math.toIntExact(number());
        Objects.checkFromIndexSize(next, length, bytes.length);
        next += length;
        return Arrays.copyOfRange(bytes, next - length, next);
    }

    public @Nullable String optionalText() {
        return number() == 0 ? null : text();
    }

    public String path(String base) {
        return number() == 0 ? text() : base.concat(text());
    }
}
