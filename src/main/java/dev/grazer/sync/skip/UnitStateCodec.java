package dev.grazer.sync.skip;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.scan.Fingerprint;
import dev.grazer.scan.Unit;
import dev.grazer.store.StoreException;
import dev.grazer.sync.skip.UnitState.NameUse;
import dev.grazer.sync.skip.UnitState.Status;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The bytes of a {@link UnitState}. A text is written once, and after that as its number. */
public final class UnitStateCodec {
    private static final List<Status> STATUSES = List.of(Status.values());
    private static final List<Fingerprint.Extent> EXTENTS = List.of(Fingerprint.Extent.values());

    private UnitStateCodec() {}

    /** The name of the unit's row. No path holds a NUL. */
    static String name(Unit unit) {
        return unit.path() + '\0' + unit.node();
    }

    static byte[] encode(UnitState state) {
        Writer out = new Writer();
        out.unit(state.unit());
        out.list(state.outer() == null ? List.<Unit>of() : List.of(state.outer()), out::unit);
        out.number(state.epoch()).small(STATUSES.indexOf(state.status())).text(state.failure());
        out.list(
                state.fingerprints(),
                print -> out.text(print.path())
                        .small(EXTENTS.indexOf(print.extent()))
                        .number(print.digest()));
        out.number(state.outerIds());
        out.list(
                state.claims(),
                claim -> out.number(claim.entity())
                        .number(claim.content())
                        .number(claim.identity())
                        .text(claim.identityType())
                        .text(claim.kind())
                        .text(claim.file()));
        out.list(state.names(), use -> out.number(use.name()).number(use.target()));
        return out.bytes();
    }

    public static UnitState decode(byte[] bytes) {
        Reader in = new Reader(bytes);
        try {
            Unit unit = in.unit();
            List<Unit> outer = in.list(in::unit);
            return new UnitState(
                    unit,
                    outer.isEmpty() ? null : outer.get(0),
                    in.number(),
                    STATUSES.get(in.small()),
                    in.text(),
                    in.list(() -> new Fingerprint(in.text(), EXTENTS.get(in.small()), in.number(), 0, 0)),
                    in.number(),
                    in.list(() -> new Claim(in.number(), in.number(), in.number(), in.text(), in.text(), in.text())),
                    in.list(() -> new NameUse(in.number(), in.number())));
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new StoreException("a unit's state is damaged", e);
        }
    }

    private static final class Writer {
        private final Map<String, Integer> texts = new HashMap<>();
        private ByteBuffer buffer = ByteBuffer.allocate(2048);

        Writer number(long number) {
            room(Long.BYTES).putLong(number);
            return this;
        }

        Writer small(int number) {
            room(Integer.BYTES).putInt(number);
            return this;
        }

        /** A new text is its length and its bytes; a known one is the complement of its number. */
        Writer text(String text) {
            Integer known = texts.putIfAbsent(text, texts.size());
            if (known != null) {
                return small(~known);
            }
            byte[] encoded = text.getBytes(UTF_8);
            small(encoded.length).room(encoded.length).put(encoded);
            return this;
        }

        void unit(Unit unit) {
            text(unit.path()).text(unit.node());
        }

        <T> void list(List<T> items, Consumer<T> write) {
            small(items.size());
            items.forEach(write);
        }

        byte[] bytes() {
            byte[] bytes = new byte[buffer.position()];
            buffer.get(0, bytes);
            return bytes;
        }

        private ByteBuffer room(int needed) {
            if (buffer.remaining() < needed) {
                buffer = ByteBuffer.allocate(2 * buffer.capacity() + needed).put(buffer.flip());
            }
            return buffer;
        }
    }

    private static final class Reader {
        private final byte[] bytes;
        private final ByteBuffer buffer;
        private final List<String> texts = new ArrayList<>();

        Reader(byte[] bytes) {
            this.bytes = bytes;
            this.buffer = ByteBuffer.wrap(bytes);
        }

        long number() {
            return buffer.getLong();
        }

        int small() {
            return buffer.getInt();
        }

        String text() {
            int length = small();
            if (length < 0) {
                return texts.get(~length);
            }
            String text = new String(bytes, buffer.position(), length, UTF_8);
            buffer.position(buffer.position() + length);
            texts.add(text);
            return text;
        }

        Unit unit() {
            return new Unit(text(), text());
        }

        <T> List<T> list(Supplier<T> read) {
            int size = small();
            List<T> items = new ArrayList<>(Math.min(size, buffer.remaining()));
            while (items.size() < size) {
                items.add(read.get());
            }
            return items;
        }
    }
}
