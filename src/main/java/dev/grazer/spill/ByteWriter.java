package dev.grazer.spill;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Puts numbers and texts into few bytes, for a {@link ByteReader}. The ledger stores this form, so it cannot change. */
public final class ByteWriter {
    private byte[] buffer = new byte[128];
    private int length;

    /** A number near 0 takes one byte. */
    public ByteWriter number(long number) {
        room(10);
        long rest = (number << 1) ^ (number >> 63);
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            buffer[length++] = (byte) (rest | 0x80);
        }
        buffer[length++] = (byte) rest;
        return this;
    }

    /** For digests and doubles, which are never small. */
    public ByteWriter bits(long bits) {
        room(Long.BYTES);
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            buffer[length++] = (byte) (bits >> shift);
        }
        return this;
    }

    /** In Latin-1 if it fits, else in UTF-16 units: JSON can hold half a surrogate pair, and UTF-8 cannot. */
    public ByteWriter text(String text) {
        int start = length;
        number(text.length()).room(text.length());
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (unit > 0xFF) {
                length = start;
                number(-text.length());
                text.chars().forEach(this::number);
                break;
            }
            buffer[length++] = (byte) unit;
        }
        return this;
    }

    /** With their number before them. */
    public ByteWriter block(byte[] bytes) {
        number(bytes.length).room(bytes.length);
        System.arraycopy(bytes, 0, buffer, length, bytes.length);
        length += bytes.length;
        return this;
    }

    public ByteWriter optionalText(@Nullable String text) {
        return text == null ? number(0) : number(1).text(text);
    }

    /** Writes only what follows the base, if the path starts with that. */
    public ByteWriter path(String path, String base) {
        return path.startsWith(base)
                ? number(1).text(path.substring(base.length()))
                : number(0).text(path);
    }

    public ByteWriter reset() {
        length = 0;
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer, length);
    }

    public byte[] buffer() {
        return buffer;
    }

    public int length() {
        return length;
    }

    private void room(int needed) {
        if (buffer.length - length < needed) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length + needed);
        }
    }
}
