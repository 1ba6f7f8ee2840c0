package dev.grazer.store.sqlite;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of ids, as one bit for each, with the forms in which it travels to and from SQLite. */
final class IdSet {
    static final IdSet EMPTY = new IdSet(new BitSet());

    /** Follows a column in SQL, to keep it within the row {@code run} of {@link #RUNS}. */
    static final String IN_RUN = " BETWEEN run.value >> 32 AND run.value & 0xFFFFFFFF";

    /** The table for a parameter from {@link #runs}. */
    static final String RUNS = " json_each(?) AS run ";

    private static final int BLOCK = 4096;

    private final BitSet bits;

    private IdSet(BitSet bits) {
        this.bits = bits;
    }

    static IdSet of(Collection<Long> ids) {
        return EMPTY.changed(bits -> ids.forEach(id -> bits.set(Math.toIntExact(id))));
    }

    /** From the first id to the last, both included. */
    static IdSet range(long first, long last) {
        return first > last
                ? EMPTY
                : EMPTY.changed(bits -> bits.set(Math.toIntExact(first), Math.toIntExact(last + 1)));
    }

    /** Reads what {@code group_concat} makes of ids: digits and commas, or null for none. */
    static IdSet parse(byte @Nullable [] list) {
        if (list == null) {
            return EMPTY;
        }
        BitSet bits = new BitSet();
        int id = 0;
        for (byte character : list) {
            if (character == ',') {
                bits.set(id);
                id = 0;
            } else {
                id = id * 10 + character - '0';
            }
        }
        bits.set(id);
        return new IdSet(bits);
    }

    /** All that is found for any of the items. */
    static <T> IdSet union(Collection<T> items, Function<T, IdSet> search) {
        return EMPTY.changed(all -> items.forEach(item -> all.or(search.apply(item).bits)));
    }

    IdSet and(IdSet other) {
        return changed(copy -> copy.and(other.bits));
    }

    IdSet or(IdSet other) {
        return other.isEmpty() ? this : isEmpty() ? other : changed(copy -> copy.or(other.bits));
    }

    IdSet without(IdSet other) {
        return changed(copy -> copy.andNot(other.bits));
    }

    boolean isEmpty() {
        return bits.isEmpty();
    }

    boolean contains(long id) {
        return id >= 0 && id <= Integer.MAX_VALUE && bits.get((int) id);
    }

    /** The smallest id; -1 if there is none. */
    long first() {
        return bits.nextSetBit(0);
    }

    /** The smallest id that is at least this one; -1 if there is none. */
    long firstFrom(long id) {
        return bits.nextSetBit(Math.toIntExact(id));
    }

    /** The greatest id; -1 if there is none. */
    long last() {
        return bits.length() - 1L;
    }

    int size() {
        return bits.cardinality();
    }

    /** Some of the ids, in ascending order. */
    List<Long> slice(long offset, int length) {
        // Counting whole blocks is much faster than stepping over their ids.
        int start = 0;
        long skip = offset;
        while (start < bits.length()) {
            int inBlock = bits.get(start, start + BLOCK).cardinality();
            if (inBlock > skip) {
                break;
            }
            skip -= inBlock;
            start += BLOCK;
        }
        return IntStream.iterate(bits.nextSetBit(start), id -> id >= 0, id -> bits.nextSetBit(id + 1))
                .skip(skip)
                .limit(length)
                .asLongStream()
                .boxed()
                .toList();
    }

    List<Long> toList() {
        return bits.stream().asLongStream().boxed().toList();
    }

    /** The runs of consecutive ids. One statement then probes an index for a few ids, and scans it for many. */
    String runs() {
        StringJoiner json = new StringJoiner(",", "[", "]");
        int first = bits.nextSetBit(0);
        while (first >= 0) {
            int end = bits.nextClearBit(first);
            json.add(Long.toString(((long) first << 32) | (end - 1)));
            first = bits.nextSetBit(end);
        }
        return json.toString();
    }

    /** The bits of some consecutive ids, 64 to a word. */
    long[] words(long first, int count) {
        return Arrays.copyOf(
                bits.get(Math.toIntExact(first), Math.toIntExact(first + count)).toLongArray(), (count + 63) / 64);
    }

    /** A byte for each id from 0 on, which is 1 for those in the set. */
    byte[] mask() {
        byte[] mask = new byte[bits.length()];
        for (int first = bits.nextSetBit(0); first >= 0; ) {
            int end = bits.nextClearBit(first);
            Arrays.fill(mask, first, end, (byte) 1);
            first = bits.nextSetBit(end);
        }
        return mask;
    }

    private IdSet changed(Consumer<BitSet> change) {
        BitSet copy = (BitSet) bits.clone();
        change.accept(copy);
        return new IdSet(copy);
    }
}
