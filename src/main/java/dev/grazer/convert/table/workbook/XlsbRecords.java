package dev.grazer.convert.table.workbook;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Streams the records of one part of an .xlsb workbook. */
final class XlsbRecords {
    private static final long NO_TEXT = 0xFFFFFFFFL;
    private static final int MOST_TYPE_BYTES = 2;
    private static final int MOST_LENGTH_BYTES = 4;

    /** Far more than a cell or a style takes. What a longer record holds beyond that is passed over. */
    private static final int MOST_KEPT = 1 << 20;

    private final InputStream in;

    XlsbRecords(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /** Null at the end of the part. */
    @Nullable
    RecordFields next() {
        try {
            int first = in.read();
            if (first < 0) {
                return null;
            }
            int type = varying(first, MOST_TYPE_BYTES);
            int length = varying(in.read(), MOST_LENGTH_BYTES);
            byte[] kept = in.readNBytes(Math.min(length, MOST_KEPT));
            in.skipNBytes(length - kept.length);
            return new RecordFields(type, kept, 0, kept.length);
        } catch (IOException e) {
            throw Workbooks.damaged(e);
        }
    }

    void forEach(Consumer<RecordFields> reader) {
        for (RecordFields record = next(); record != null; record = next()) {
            reader.accept(record);
        }
    }

    static String text(RecordFields record) {
        long characters = record.uint32();
        return characters == NO_TEXT ? "" : record.text(2 * characters, UTF_16LE);
    }

    /** Seven bits a byte, the lowest first; the eighth says that another byte follows. */
    private int varying(int first, int mostBytes) throws IOException {
        int number = 0;
        int next = first;
        for (int count = 1; next >= 0; count++) {
            number |= (next & 0x7F) << (7 * (count - 1));
            if (next < 0x80 || count == mostBytes) {
                return number;
            }
            next = in.read();
        }
        throw new EOFException();
    }
}
