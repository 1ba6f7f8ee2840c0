package dev.grazer.transform.python;

import dev.grazer.text.InputException;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the values that Python sends. A value is a letter for its type and then its content, with big-endian numbers.
 * Text is UTF-8, lone surrogates included. A record is its number. An object that has no plain form, or loses something
 * in it, is a number and that form.
 */
final class ReplyDecoder {
    private static final int NANOSECONDS_PER_MICROSECOND = 1000;

    private final KeptObjects objects;
    private final PythonPeer peer;

    ReplyDecoder(KeptObjects objects, PythonPeer peer) {
        this.objects = objects;
        this.peer = peer;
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
