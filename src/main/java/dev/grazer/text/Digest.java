package dev.grazer.text;

import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** 64 bits that change with anything added. It notices changes; it is no proof against someone who hides one. */
public final class Digest {
    private long state = 0x9E3779B97F4A7C15L;

    public Digest add(long number) {
        // The finalizer of SplitMix64, in which each bit of the input flips half of those of the output.
        long mixed = state + number + 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        state = mixed ^ (mixed >>> 31);
        return this;
    }

    public Digest add(@Nullable String text) {
        if (text == null) {
            return add(-1);
        }
        long fourCharacters = 0;
        for (int i = 0; i < text.length(); i++) {
            fourCharacters = fourCharacters << Character.SIZE | text.charAt(i);
            if (i % 4 == 3) {
                add(fourCharacters);
            }
        }
        return add(fourCharacters).add(text.length());
    }

    /** Values of different types differ, even if their text forms are the same. */
    public Digest add(Value value) {
        add(value.getClass().getName().hashCode());
        if (value instanceof ListValue list) {
            list.items().forEach(this::add);
            return add(list.items().size());
        }
        if (value instanceof FloatValue number) {
            return add(Double.doubleToLongBits(number.value()));
        }
        return value instanceof IntegerValue integer && integer.fitsLong()
                ? add(integer.longValue())
                : add(value.text());
    }

    /** Adds the file's bytes, or that it cannot be read. */
    public Digest addContent(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    add(buffer[i]);
                }
            }
            return this;
        } catch (IOException e) {
            return add(InputException.reason(e));
        }
    }

    public long value() {
        return state;
    }
}
