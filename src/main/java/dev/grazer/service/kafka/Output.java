package dev.grazer.service.kafka;

import dev.grazer.spill.ByteWriter;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a message of the results topic. Small numbers take one byte, and a text that is repeated takes a number. */
final class Output {
    /** It changes with any change to what is written. */
    static final int FORMAT = 2;

    private final ByteWriter bytes = new ByteWriter();
    private final Map<String, Integer> texts = new HashMap<>();

    Output() {
        number(FORMAT);
    }

    Output number(long number) {
        bytes.number(number);
        return this;
    }

    /** By UTF-16 units, since JSON can hold half a surrogate pair, and UTF-8 cannot. */
    Output text(String text) {
        Integer earlier = texts.putIfAbsent(text, texts.size());
        if (earlier != null) {
            return number(earlier);
        }
        number(-1).number(text.length());
        for (int i = 0; i < text.length(); i++) {
            number(text.charAt(i) - Input.MIDDLE_OF_ASCII);
        }
        return this;
    }

    Output constant(Enum<?> constant) {
        return text(constant.name());
    }

    void block(byte[] block) {
        bytes.block(block);
    }

    <T> void list(Collection<T> items, Consumer<T> writer) {
        number(items.size());
        items.forEach(writer);
    }

    <T> void optional(@Nullable T item, Consumer<T> writer) {
        number(item == null ? 0 : 1);
        if (item != null) {
            writer.accept(item);
        }
    }

    byte[] bytes() {
        return bytes.toBytes();
    }
}
