package dev.grazer.transform.python;

import dev.grazer.text.InputException;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The values of one request and its reply, as bytes. A value is a letter for its type and then its content, with
 * big-endian numbers. Text is UTF-8, lone surrogates included. A record is its number. An object that has no plain form,
 * or loses something in it, is a number and that form, and goes back as the number alone.
 *
 * <p>A request is a letter, the numbers of the objects that Python may drop, and a list of arguments. A reply is {@code
 * +} and the result; {@code -} and a text that says what went wrong; or {@code ?} and a question, to which Grazer sends
 * a value.
 */
final class Wire {
    private static final int NANOSECONDS_PER_MICROSECOND = 1000;

    private final KeptObjects objects;
    private final PythonPeer peer;
    private ByteBuffer out = ByteBuffer.allocate(256);

    Wire(KeptObjects objects, PythonPeer peer) {
        this.objects = objects;
        this.peer = peer;
    }

    byte[] encode(char request, Value released, Value arguments) {
        out.clear().put((byte) request);
        write(released);
        write(arguments);
        return Arrays.copyOf(out.array(), out.position());
    }

    byte[] encode(Value answer) {
        out.clear();
        write(answer);
        return Arrays.copyOf(out.array(), out.position());
    }

    private void write(Value value) {
        Integer object = objects.numberOf(value);
        if (object != null) {
            write('o', object);
        } else if (value instanceof TextValue) {
            write('s', Utf8WithSurrogates.encode(value.text()));
        } else if (value instanceof IntegerValue integer) {
            write('i', integer.bigValue().toByteArray());
        } else if (value instanceof FloatValue number) {
            room(1 + Double.BYTES).put((byte) 'f').putDouble(number.value());
        } else if (value instanceof ListValue list) {
            write('l', list.items().size());
            for (Value item : list.items()) {
                write(item);
            }
        } else if (value instanceof MappingValue mapping) {
            write('m', mapping.size());
            for (int i = 0; i < mapping.size(); i++) {
                write(mapping.keys().get(i).typed());
                write(mapping.value(i));
            }
        } else if (value instanceof DateValue day) {
            write(
                    'd',
                    day.date().getYear(),
                    day.date().getMonthValue(),
                    day.date().getDayOfMonth());
        } else if (value instanceof DateTimeValue moment) {
            writeMoment(moment);
        } else if (value instanceof Reference record) {
            write('r', peer.numberOf(record));
        } else {
            write(value.isNull() ? 'N' : value == BooleanValue.TRUE ? 'T' : 'F');
        }
    }

    private void writeMoment(DateTimeValue moment) {
        if (moment.offset() != null) {
            write('z', moment.offset().getTotalSeconds());
        }
        LocalDate day = moment.time().toLocalDate();
        LocalTime clock = moment.time().toLocalTime();
        write(
                't',
                day.getYear(),
                day.getMonthValue(),
                day.getDayOfMonth(),
                clock.getHour(),
                clock.getMinute(),
                clock.getSecond(),
                clock.getNano() / NANOSECONDS_PER_MICROSECOND);
    }

    private void write(char type, byte[] content) {
        write(type, content.length);
        room(content.length).put(content);
    }

    private void write(char type, int... numbers) {
        room(1 + numbers.length * Integer.BYTES).put((byte) type);
        for (int number : numbers) {
            out.putInt(number);
        }
    }

    private ByteBuffer room(int bytes) {
        if (out.remaining() < bytes) {
            out = ByteBuffer.allocate(2 * out.capacity() + bytes).put(out.flip());
        }
        return out;
    }

    Value decode(ByteBuffer in) {
        return switch (in.get()) {
            case 'N' -> NullValue.NULL;
            case 'T' -> BooleanValue.TRUE;
            case 'F' -> BooleanValue.FALSE;
            case 's' -> Value.of(Utf8WithSurrogates.decode(sized(in)));
            case 'i' -> IntegerValue.of(new BigInteger(sized(in)));
            case 'f' -> Value.of(in.getDouble());
            case 'l' -> list(in);
            case 'm' -> mapping(in);
            case 'd' -> new DateValue(date(in));
            case 't' -> new DateTimeValue(time(in), null);
            case 'z' -> zoned(in);
            case 'r' -> peer.recordWith(in.getInt());
            case 'n' -> peer.newRecord(in.getInt(), decode(in).text());
            case 'o' -> object(in.getInt(), decode(in));
            default -> throw new InputException("returned a value of no known type");
        };
    }

    private Value object(int number, Value standIn) {
        objects.put(standIn, number);
        return standIn;
    }

    private ListValue list(ByteBuffer in) {
        List<Value> items = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            items.add(decode(in));
        }
        return new ListValue(items);
    }

    private MappingValue mapping(ByteBuffer in) {
        List<MappingValue.Key> keys = new ArrayList<>();
        List<Value> values = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            Value key = decode(in);
            keys.add(new MappingValue.Key(key.text(), key));
            values.add(decode(in));
        }
        return new MappingValue(keys, values);
    }

    private DateTimeValue zoned(ByteBuffer in) {
        ZoneOffset offset = ZoneOffset.ofTotalSeconds(in.getInt());
        return new DateTimeValue(((DateTimeValue) decode(in)).time(), offset);
    }

    private static byte[] sized(ByteBuffer in) {
        byte[] content = new byte[in.getInt()];
        in.get(content);
        return content;
    }

    private static LocalDate date(ByteBuffer in) {
        return LocalDate.of(in.getInt(), in.getInt(), in.getInt());
    }

    private static LocalDateTime time(ByteBuffer in) {
        return date(in).atTime(in.getInt(), in.getInt(), in.getInt(), in.getInt() * NANOSECONDS_PER_MICROSECOND);
    }
}
