package dev.grazer.convert.spss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.grazer.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The first bytes of an SPSS file.
 *
 * @param bias what compression adds to a small whole number to store it as one byte
 */
record Header(ByteOrder order, Compression compression, int caseCount, double bias) {
    static final int SIZE = 176;

    private static final int LAYOUT = 64;
    private static final int COMPRESSION = 72;
    private static final int CASE_COUNT = 80;
    private static final int BIAS = 84;

    /** In the order of their codes. */
    enum Compression {
        NONE,
        BYTE_CODES,
        ZLIB
    }

    static Header read(InputStream file) throws IOException {
        byte[] bytes = file.readNBytes(SIZE);
        String text = new String(bytes, ISO_8859_1);
        if (!text.startsWith("$FL2") && !text.startsWith("$FL3")) {
            throw new InputException(whatItIs(text));
        }
        if (bytes.length < SIZE) {
            throw new InputException("is cut off in its header");
        }
        // The layout code is 2 or 3, so its first byte tells the byte order.
        ByteBuffer fields =
                ByteBuffer.wrap(bytes).order(bytes[LAYOUT] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int layout = fields.getInt(LAYOUT);
        int compression = fields.getInt(COMPRESSION);
        if (layout < 2 || layout > 3 || compression < 0 || compression >= Compression.values().length) {
            throw SpssFile.damaged("its header is not valid");
        }
        return new Header(
                fields.order(), Compression.values()[compression], fields.getInt(CASE_COUNT), fields.getDouble(BIAS));
    }

    private static String whatItIs(String start) {
        if (start.isEmpty()) {
            return "is empty, so it is no SPSS file";
        }
        if (start.contains("ENCRYPTEDSAV")) {
            return "is encrypted; save it from SPSS without a password";
        }
        return start.contains("SPSS PORT FILE") ? "is a portable SPSS file; save it as .sav" : "is no SPSS file";
    }
}
