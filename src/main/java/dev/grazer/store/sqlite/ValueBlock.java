package dev.grazer.store.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.DateTimes;
import dev.grazer.entity.ListValues;
import dev.grazer.store.browse.Histogram;
import dev.grazer.text.Names;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/**
 * The values that one property has among {@link #IDS} consecutive ids, packed so that a million are counted in
 * milliseconds. The data is their number, the id within the block of each, and a double for each, in ascending
 * order. A kind that {@link Kind#isTallied} has an int in place of the double: an index into the distinct texts that
 * follow, each with its count. So where a result has all ids of a block, no value has to be looked at by itself.
 */
final class ValueBlock {
    static final int IDS = 4096;

    /** A longer text is prose, and no value to filter by. */
    private static final int LONGEST_TEXT = 100;

    private static final int MOST_CACHED_TIMES = 20_000;

    private final Key key;
    private final Map<String, Distinct> texts = new LinkedHashMap<>();
    private short[] owners = new short[16];
    private double[] values = new double[16];
    private int count;

    enum Kind {
        TEXT,
        REFERENCE,
        NUMBER,
        /** In seconds since 1970. */
        TIME;

        boolean isTallied() {
            return this == TEXT || this == REFERENCE;
        }
    }

    /** The unit is empty unless the values have one of their own. */
    record Key(long property, Kind kind, String unit) {}

    /** A text as it was first spelled. */
    private static final class Distinct {
        private final int index;
        private final byte[] spelling;
        private long lastOwner = -1;
        private int owners;

        Distinct(int index, String spelling) {
            this.index = index;
            this.spelling = spelling.getBytes(UTF_8);
        }
    }

    private ValueBlock(Key key) {
        this.key = key;
    }

    /** The numbers of the blocks that hold any of the ids. */
    static List<Long> blocksOf(IdSet ids) {
        List<Long> blocks = new ArrayList<>();
        for (long id = ids.first(); id >= 0; id = ids.firstFrom((id / IDS + 1) * IDS)) {
            blocks.add(id / IDS);
        }
        return blocks;
    }

    /** Takes all Records and Files of one block, and a cache of parsed times, since dates repeat. */
    static List<ValueBlock> allOf(List<Document> documents, StoredDefinitions model, Map<String, Double> times) {
        Map<Key, ValueBlock> blocks = new HashMap<>();
        if (times.size() > MOST_CACHED_TIMES) {
            times.clear();
        }
        for (Document document : documents) {
            for (Document.Use use : document.uses()) {
                Kind kind = kindOf(model.datatypeOf(use));
                String unit =
                        kind == Kind.NUMBER ? requireNonNullElse(use.overrides().unit(), "") : "";
                ValueBlock block = blocks.computeIfAbsent(new Key(use.property(), kind, unit), ValueBlock::new);
                for (Value item : ListValues.items(use.value())) {
                    if (!item.isNull()) {
                        block.add(document.id(), item, times);
                    }
                }
            }
        }
        return blocks.values().stream().filter(block -> block.count > 0).toList();
    }

    /** The numbers or times of the members, in ascending order. */
    static double[] numbers(byte[] data, long block, IdSet members) {
        ByteBuffer in = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        short[] owners = readOwners(in);
        double[] numbers = new double[owners.length];
        in.asDoubleBuffer().get(numbers);
        long[] bits = members.words(block * IDS, IDS);
        if (isFull(bits)) {
            return numbers;
        }
        int found = 0;
        for (int i = 0; i < owners.length; i++) {
            numbers[found] = numbers[i];
            found += (int) (bits[owners[i] >> 6] >>> owners[i]) & 1;
        }
        return found == numbers.length ? numbers : Arrays.copyOf(numbers, found);
    }

    /** Hands over each text or target with the number of members that have it. */
    static void tally(byte[] data, long block, IdSet members, ObjIntConsumer<String> action) {
        ByteBuffer in = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        short[] owners = readOwners(in);
        int[] indexes = new int[owners.length];
        in.asIntBuffer().get(indexes);
        in.position(in.position() + indexes.length * Integer.BYTES);
        long[] bits = members.words(block * IDS, IDS);
        boolean isFull = isFull(bits);
        int[] counts = new int[owners.length];
        for (int i = 0; !isFull && i < owners.length; i++) {
            counts[indexes[i]] += (int) (bits[owners[i] >> 6] >>> owners[i]) & 1;
        }

        for (int index = 0; in.hasRemaining(); index++) {
            int all = in.getShort();
            int length = in.getShort();
            int count = isFull ? all : counts[index];
            if (count > 0) {
                action.accept(new String(data, in.position(), length, UTF_8), count);
            }
            in.position(in.position() + length);
        }
    }

    private static boolean isFull(long[] bits) {
        return BitSet.valueOf(bits).cardinality() == IDS;
    }

    private void sortByValue() {
        double[] sorted = Arrays.copyOf(values, count);
        Arrays.sort(sorted);
        short[] sortedOwners = new short[count];
        int[] taken = new int[count];
        for (int i = 0; i < count; i++) {
            int first = Histogram.countBelow(sorted, values[i]);
            sortedOwners[first + taken[first]++] = owners[i];
        }
        values = sorted;
        owners = sortedOwners;
    }

    private static short[] readOwners(ByteBuffer in) {
        short[] owners = new short[in.getInt()];
        in.asShortBuffer().get(owners);
        in.position(in.position() + owners.length * Short.BYTES);
        return owners;
    }

    Key key() {
        return key;
    }

    byte[] data() {
        if (!key.kind().isTallied()) {
            sortByValue();
        }
        int textBytes = texts.values().stream()
                .mapToInt(text -> 2 * Short.BYTES + text.spelling.length)
                .sum();
        int valueBytes = key.kind().isTallied() ? Integer.BYTES : Double.BYTES;
        ByteBuffer data = ByteBuffer.allocate(Integer.BYTES + count * (Short.BYTES + valueBytes) + textBytes)
                .order(ByteOrder.LITTLE_ENDIAN);
        data.putInt(count).asShortBuffer().put(owners, 0, count);
        data.position(data.position() + count * Short.BYTES);
        for (int i = 0; i < count; i++) {
            if (key.kind().isTallied()) {
                data.putInt((int) values[i]);
            } else {
                data.putDouble(values[i]);
            }
        }
        texts.values()
                .forEach(text -> data.putShort((short) text.owners)
                        .putShort((short) text.spelling.length)
                        .put(text.spelling));
        return data.array();
    }

    private static Kind kindOf(Datatype datatype) {
        return switch (datatype.element()) {
            case "INTEGER", "DOUBLE" -> Kind.NUMBER;
            case "DATETIME" -> Kind.TIME;
            case "TEXT", "BOOLEAN" -> Kind.TEXT;
            default -> Kind.REFERENCE;
        };
    }

    private void add(long id, Value item, Map<String, Double> times) {
        switch (key.kind()) {
            case TEXT -> add(id, item instanceof BooleanValue ? item.text().toUpperCase(Locale.ROOT) : item.text());
            case REFERENCE -> add(id, Long.toString(VersionPins.target(item)));
            case NUMBER ->
                add(id, item instanceof IntegerValue whole ? whole.doubleValue() : ((FloatValue) item).value());
            case TIME -> add(id, times.computeIfAbsent(item.text(), ValueBlock::seconds));
        }
    }

    private static double seconds(String time) {
        return DateTimes.parse(time)
                .map(parsed -> (double) parsed.start().getEpochSecond())
                .orElse(Double.NaN);
    }

    private void add(long id, double number) {
        if (Double.isFinite(number)) {
            append(id, number);
        }
    }

    private void add(long id, String text) {
        if (text.length() <= LONGEST_TEXT && !text.isBlank()) {
            Distinct distinct = texts.computeIfAbsent(Names.fold(text), folded -> new Distinct(texts.size(), text));
            if (distinct.lastOwner != id) {
                distinct.lastOwner = id;
                distinct.owners++;
                append(id, distinct.index);
            }
        }
    }

    private void append(long id, double value) {
        if (count == owners.length) {
            owners = Arrays.copyOf(owners, count * 4);
            values = Arrays.copyOf(values, count * 4);
        }
        owners[count] = (short) (id % IDS);
        values[count++] = value;
    }
}
