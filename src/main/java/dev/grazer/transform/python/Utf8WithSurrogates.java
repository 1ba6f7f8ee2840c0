package dev.grazer.transform.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** UTF-8 in which half of a surrogate pair is written like any other character, as Python's "surrogatepass" has it. */
final class Utf8WithSurrogates {
    private static final byte FIRST_BYTE = (byte) 0xED;

    private Utf8WithSurrogates() {}

    static byte[] encode(String text) {
        ByteArrayOutputStream out = null;
        int start = 0;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int half = text.codePointAt(at);
            if (half >= Character.MIN_SURROGATE && half <= Character.MAX_SURROGATE) {
                out = out == null ? new ByteArrayOutputStream() : out;
                out.writeBytes(text.substring(start, at).getBytes(UTF_8));
                out.writeBytes(
                        new byte[] {FIRST_BYTE, (byte) (0x80 | ((half >> 6) & 0x3F)), (byte) (0x80 | (half & 0x3F))});
                start = at + 1;
            }
        }
        byte[] rest = text.substring(start).getBytes(UTF_8);
        if (out == null) {
            return rest;
        }
        out.writeBytes(rest);
        return out.toByteArray();
    }

    static String decode(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        int start = 0;
        for (int at = 0; at < bytes.length; at++) {
            if (bytes[at] == FIRST_BYTE) {
                text.append(new String(bytes, start, at - start, UTF_8));
                text.append((char) (0xD000 | ((bytes[at + 1] & 0x3F) << 6) | (bytes[at + 2] & 0x3F)));
                start = at + 3;
            }
        }
        return text.append(new String(bytes, start, bytes.length - start, UTF_8))
                .toString();
    }
}
