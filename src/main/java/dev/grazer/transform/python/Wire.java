package dev.grazer.transform.python;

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
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/**
 * The values of one request and its reply, as bytes. A value is a letter for its type and then its content, with
 * big-endian numbers. Text is UTF-16, which keeps lone surrogates; a record is its place in a list that stays here.
 *
 * <p>The request {@code [package, name]} asks for a function's source files, and {@code [package, name, value,
 * parameters]} calls it. A reply is {@code +} and the result, or {@code -} and a text that says what went wrong.
 */
final class Wire {
    private static final int NANOSECONDS_PER_MICROSECOND = 1000;

    private final List<Reference> records = new ArrayList<>();

    byte[] encode(Value value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(128);
        write(value, new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    private void write(Value value, DataOutputStream out) throws IOException {
        if (value instanceof TextValue) {
            write(out, 's', value.text().length() * Character.BYTES);
            out.writeChars(value.text());
        } else if (value instanceof IntegerValue integer) {
            byte[] digits = integer.bigValue().toByteArray();
            write(out, 'i', digits.length);
            out.write(digits);
        } else if (value instanceof FloatValue number) {
            out.write('f');
            out.writeDouble(number.value());
        } else if (value instanceof ListValue list) {
            write(out, 'l', list.items().size());
            for (Value item : list.items()) {
                write(item, out);
            }
        } else if (value instanceof MappingValue mapping) {
            write(out, 'm', mapping.size());
            for (int i = 0; i < mapping.size(); i++) {
                write(mapping.keys().get(i).typed(), out);
                write(mapping.value(i), out);
            }
        } else if (value instanceof DateValue day) {
            write(
                    out,
                    'd',
                    day.date().getYear(),
                    day.date().getMonthValue(),
                    day.date().getDayOfMonth());
        } else if (value instanceof DateTimeValue moment) {
            writeMoment(moment, out);
        } else if (value instanceof Reference record) {
            write(out, 'r', records.size());
            records.add(record);
        } else {
            out.write(value.isNull() ? 'N' : value == BooleanValue.TRUE ? 'T' : 'F');
        }
    }

    private static void writeMoment(DateTimeValue moment, DataOutputStream out) throws IOException {
        if (moment.offset() != null) {
            write(out, 'z', moment.offset().getTotalSeconds());
        }
        LocalDate day = moment.time().toLocalDate();
        LocalTime clock = moment.time().toLocalTime();
        write(
                out,
                't',
                day.getYear(),
                day.getMonthValue(),
                day.getDayOfMonth(),
                clock.getHour(),
                clock.getMinute(),
                clock.getSecond(),
                clock.getNano() / NANOSECONDS_PER_MICROSECOND);
    }

    private static void write(DataOutputStream out, char type, int... numbers) throws IOException {
        out.write(type);
        for (int number : numbers) {
            out.writeInt(number);
        }
    }

    Value decode(ByteBuffer in) throws IOException {
        return switch (in.get()) {
            case 'N' -> NullValue.NULL;
            case 'T' -> BooleanValue.TRUE;
            case 'F' -> BooleanValue.FALSE;
            case 's' -> Value.of(ByteBuffer.wrap(sized(in)).asCharBuffer().toString());
            case 'i' -> IntegerValue.of(new BigInteger(sized(in)));
            case 'f' -> Value.of(in.getDouble());
            case 'l' -> list(in);
            case 'm' -> mapping(in);
            case 'd' -> new DateValue(date(in));
            case 't' -> new DateTimeValue(time(in), null);
            case 'z' -> zoned(in);
            case 'r' -> record(in.getInt());
            default -> throw new IOException("a value of no known type");
        };
    }

    private Reference record(int index) throws IOException {
        if (index >= records.size()) {
            throw new IOException("a record of an earlier call");
        }
        return records.get(index);
    }

    private ListValue list(ByteBuffer in) throws IOException {
        List<Value> items = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            items.add(decode(in));
        }
        return new ListValue(items);
    }

    private MappingValue mapping(ByteBuffer in) throws IOException {
        List<MappingValue.Key> keys = new ArrayList<>();
        List<Value> values = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            Value key = decode(in);
            keys.add(new MappingValue.Key(key.text(), key));
            values.add(decode(in));
        }
        return new MappingValue(keys, values);
    }

    private DateTimeValue zoned(ByteBuffer in) throws IOException {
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
