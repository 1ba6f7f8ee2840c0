package dev.grazer.convert.table.row;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalTime;

/** Rows as bytes: the line, the size, and each cell as a tag with its content. */
final class RowEncoder {
    private static final byte EMPTY = 0;
    private static final byte TEXT = 1;
    private static final byte INTEGER = 2;
    private static final byte BIG_INTEGER = 3;
    private static final byte FLOAT = 4;
    private static final byte BOOLEAN = 5;
    private static final byte DATE_TIME = 6;
    private static final byte NO_RESULT = 7;

    /** Enough for a tag and any content of a fixed size. */
    private static final int FIXED_ROOM = 24;

    private ByteBuffer out = ByteBuffer.allocate(1024);

    void write(Row row) {
        room(0).putInt(row.line()).putInt(row.size());
        for (int position = 0; position < row.size(); position++) {
            write(row.cell(position));
        }
    }

    int size() {
        return out.position();
    }

    /** What has been written, for reading. */
    ByteBuffer bytes() {
        return ByteBuffer.wrap(out.array(), 0, out.position());
    }

    void clear() {
        out.clear();
    }

    static Row read(ByteBuffer in) {
        int line = in.getInt();
        Value[] cells = new Value[in.getInt()];
        for (int position = 0; position < cells.length; position++) {
            cells[position] = readCell(in);
        }
        return Row.of(line, cells);
    }

    private void write(Value cell) {
        if (cell instanceof TextValue text) {
            writeText(TEXT, text.text());
        } else if (cell instanceof IntegerValue integer && integer.fitsLong()) {
            room(0).put(INTEGER).putLong(integer.longValue());
        } else if (cell instanceof IntegerValue) {
            writeText(BIG_INTEGER, cell.text());
        } else if (cell instanceof FloatValue number) {
            room(0).put(FLOAT).putDouble(number.value());
        } else if (cell instanceof BooleanValue truth) {
            room(0).put(BOOLEAN).put((byte) (truth.value() ? 1 : 0));
        } else if (cell instanceof DateTimeValue date) {
            room(0).put(DATE_TIME)
                    .putLong(date.time().toLocalDate().toEpochDay())
                    .putLong(date.time().toLocalTime().toNanoOfDay());
        } else {
            room(0).put(NO_RESULT);
        }
    }

    private void writeText(byte tag, String text) {
        if (text.isEmpty()) {
            room(0).put(EMPTY);
        } else {
            byte[] bytes = text.getBytes(UTF_8);
            room(bytes.length).put(tag).putInt(bytes.length).put(bytes);
        }
    }

    private ByteBuffer room(int extra) {
        if (out.remaining() < FIXED_ROOM + extra) {
            out = ByteBuffer.allocate(out.capacity() * 2 + extra).put(out.flip());
        }
        return out;
    }

    private static Value readCell(ByteBuffer in) {
        return switch (in.get()) {
            case EMPTY -> Row.EMPTY_CELL;
            case TEXT -> Value.of(readText(in));
            case INTEGER -> Value.of(in.getLong());
            case BIG_INTEGER -> IntegerValue.of(new BigInteger(readText(in)));
            case FLOAT -> Value.of(in.getDouble());
            case BOOLEAN -> Value.of(in.get() != 0);
            case DATE_TIME ->
                new DateTimeValue(LocalDate.ofEpochDay(in.getLong()).atTime(LocalTime.ofNanoOfDay(in.getLong())), null);
            default -> NullValue.NULL;
        };
    }

    private static String readText(ByteBuffer in) {
        int length = in.getInt();
        int start = in.position();
        in.position(start + length);
        return new String(in.array(), in.arrayOffset() + start, length, UTF_8);
    }
}
