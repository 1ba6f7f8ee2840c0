package dev.grazer.convert.table.workbook;

import dev.grazer.text.value.Value;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import org.apache.poi.hssf.util.RKUtil;

/** The content of one record of a binary workbook, read field by field. Reading past its end is a fault. */
final class RecordFields {
    private final int type;
    private final ByteBuffer content;

    RecordFields(int type, byte[] bytes, int start, int length) {
        this.type = type;
        content = ByteBuffer.wrap(bytes, start, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    int type() {
        return type;
    }

    int remaining() {
        return content.remaining();
    }

    RecordFields skip(int count) {
        holding(count).position(content.position() + count);
        return this;
    }

    int uint8() {
        return Byte.toUnsignedInt(holding(Byte.BYTES).get());
    }

    int uint16() {
        return Short.toUnsignedInt(holding(Short.BYTES).getShort());
    }

    long uint32() {
        return Integer.toUnsignedLong(holding(Integer.BYTES).getInt());
    }

    long int64() {
        return holding(Long.BYTES).getLong();
    }

    Value number() {
        return CellValues.number(Double.longBitsToDouble(int64()));
    }

    /** A number in Excel's short form of four bytes. */
    Value shortNumber() {
        return CellValues.number(RKUtil.decodeNumber((int) uint32()));
    }

    String text(long bytes, Charset charset) {
        int start = holding(bytes).position();
        skip((int) bytes);
        return new String(content.array(), start, (int) bytes, charset);
    }

    private ByteBuffer holding(long bytes) {
        if (bytes > content.remaining()) {
            throw Workbooks.damaged(null);
        }
        return content;
    }
}
