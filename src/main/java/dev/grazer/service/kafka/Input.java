package dev.grazer.service.kafka;

import dev.grazer.spill.ByteReader;
import dev.grazer.text.InputException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads what {@link Output} wrote. */
final class Input {
    /** Counted from here, each ASCII character is a number of one byte. */
    static final int MIDDLE_OF_ASCII = 64;

    private final ByteReader bytes;
    private final List<String> texts = new ArrayList<>();
    private long format;

    private Input(byte[] bytes) {
        this.bytes = new ByteReader(bytes);
    }

    /** Any other bytes than those that the reader expects are an {@link InputException}. */
    static <T> T read(byte[] bytes, Function<Input, T> reader) {
        Input in = new Input(bytes);
        try {
            in.format = in.number();
            if (in.format < 1 || in.format > Output.FORMAT) {
                throw new InputException("the message is not a result in format " + Output.FORMAT
                        + "; do all run one version of Grazer?");
            }
            T read = reader.apply(in);
            require(!in.bytes.hasMore());
            return read;
        } catch (IllegalArgumentException
                | IndexOutOfBoundsException
                | ArithmeticException
                | DateTimeException
                | StackOverflowError e) {
            throw new InputException(null, "the result is damaged", e);
        }
    }

    /** What was written before an upgrade may still wait in its topic. */
    boolean isOfFormatOne() {
        return format == 1;
    }

    static void require(boolean isSound) {
        if (!isSound) {
            throw new IllegalArgumentException();
        }
    }

    long number() {
        return bytes.number();
    }

    int small() {
        return Math.toIntExact(number());
    }

    String text() {
        int earlier = small();
        if (earlier >= 0) {
            return texts.get(earlier);
        }
        char[] units = new char[count()];
        for (int i = 0; i < units.length; i++) {
            units[i] = (char) (small() + MIDDLE_OF_ASCII);
        }
        String text = new String(units);
        texts.add(text);
        return text;
    }

    <E extends Enum<E>> E constant(Class<E> type) {
        return Enum.valueOf(type, text());
    }

    byte[] block() {
        return bytes.block();
    }

    <T> List<T> list(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            items.add(reader.get());
        }
        return List.copyOf(items);
    }

    <T> Optional<T> optional(Supplier<T> reader) {
        return number() == 0 ? Optional.empty() : Optional.of(reader.get());
    }

    /** Each item takes a byte at least, so a damaged count cannot claim much memory. */
    private int count() {
        int count = small();
        require(count >= 0 && count <= bytes.remaining());
        return count;
    }
}
