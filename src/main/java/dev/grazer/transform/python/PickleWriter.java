package dev.grazer.transform.python;

import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;

/**
 * Writes a value for Python as a pickle, which Python reads many times faster than code of its own could read anything.
 * It names no class and no function. What is more than data is a "persistent id": the number of a record, or a list of
 * a letter and the parts of a date, a time or an object's number.
 */
final class PickleWriter {
    private static final char MARK = '(';
    private static final char STOP = '.';
    private static final char DICT = 'd';
    private static final char LIST = 'l';
    private static final char FLOAT = 'G';
    private static final char INT = 'J';
    private static final char NONE = 'N';
    private static final char PERSISTENT_ID = 'Q';
    private static final char TEXT = 'X';
    private static final char TUPLE = 't';
    private static final char TRUE = 0x88;
    private static final char FALSE = 0x89;
    private static final char LONG = 0x8B;
    private static final int NANOSECONDS_PER_MICROSECOND = 1000;

    private final KeptObjects objects;
    private final PythonPeer peer;
    private ByteBuffer out = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

    private PickleWriter(KeptObjects objects, PythonPeer peer) {
        this.objects = objects;
        this.peer = peer;
    }

    static byte[] pickle(Value value, KeptObjects objects, PythonPeer peer) {
        PickleWriter writer = new PickleWriter(objects, peer);
        writer.write(value, LIST);
        byte[] pickle = new byte[writer.code(STOP, 0).position()];
        writer.out.get(0, pickle);
        return pickle;
    }

    /** A list in a key has to be a tuple. */
    private void write(Value value, char sequence) {
        Integer object = objects.numberOf(value);
        if (object != null) {
            persistent('o', object);
        } else if (value instanceof TextValue) {
            sized(TEXT, Utf8WithSurrogates.encode(value.text()));
        } else if (value instanceof IntegerValue integer) {
            byte[] digits = integer.bigValue().toByteArray();
            code(LONG, Integer.BYTES + digits.length).putInt(digits.length);
            for (int i = digits.length - 1; i >= 0; i--) {
                out.put(digits[i]);
            }
        } else if (value instanceof FloatValue number) {
            code(FLOAT, Long.BYTES).putLong(Long.reverseBytes(Double.doubleToRawLongBits(number.value())));
        } else if (value instanceof ListValue list) {
            code(MARK, 0);
            list.items().forEach(item -> write(item, sequence));
            code(sequence, 0);
        } else if (value instanceof MappingValue mapping) {
            code(MARK, 0);
            for (int i = 0; i < mapping.size(); i++) {
                write(mapping.keys().get(i).typed(), TUPLE);
                write(mapping.value(i), LIST);
            }
            code(DICT, 0);
        } else if (value instanceof DateValue day) {
            persistent(
                    'd',
                    day.date().getYear(),
                    day.date().getMonthValue(),
                    day.date().getDayOfMonth());
        } else if (value instanceof DateTimeValue moment) {
            writeMoment(moment);
        } else if (value instanceof Reference record) {
            int number = peer.numberOf(record);
            code(INT, Integer.BYTES).putInt(number);
            code(PERSISTENT_ID, 0);
        } else {
            code(value.isNull() ? NONE : value == BooleanValue.TRUE ? TRUE : FALSE, 0);
        }
    }

    private void writeMoment(DateTimeValue moment) {
        LocalDate day = moment.time().toLocalDate();
        LocalTime clock = moment.time().toLocalTime();
        ZoneOffset offset = moment.offset();
        persistent(
                offset == null ? 't' : 'z',
                offset == null ? 0 : offset.getTotalSeconds(),
                day.getYear(),
                day.getMonthValue(),
                day.getDayOfMonth(),
                clock.getHour(),
                clock.getMinute(),
                clock.getSecond(),
                clock.getNano() / NANOSECONDS_PER_MICROSECOND);
    }

    private void persistent(char letter, int... parts) {
        code(MARK, 0);
        sized(TEXT, new byte[] {(byte) letter});
        for (int part : parts) {
            code(INT, Integer.BYTES).putInt(part);
        }
        code(LIST, 0);
        code(PERSISTENT_ID, 0);
    }

    private void sized(char code, byte[] content) {
        code(code, Integer.BYTES + content.length).putInt(content.length).put(content);
    }

    /** Writes the code, and makes room for its argument. */
    private ByteBuffer code(char code, int argumentBytes) {
        if (out.remaining() <= argumentBytes) {
            out = ByteBuffer.allocate(2 * out.capacity() + argumentBytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(out.flip());
        }
        return out.put((byte) code);
    }
}
