package dev.grazer.convert.hdf5;

import dev.grazer.convert.hdf5.StoredType.Unsupported;
import io.jhdf.object.message.DataSpace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the chunks of a dataset in any of the six kinds of index. jhdf's readers load a whole index, refuse the newest
 * layout, and drop the mask of the filters that a chunk has skipped.
 */
final class ChunkIndex {
    private static final int SINGLE = 1;
    private static final int IMPLICIT = 2;
    private static final int FIXED_ARRAY = 3;
    private static final int EXTENSIBLE_ARRAY = 4;
    private static final int NEW_TREE = 5;
    private static final int OLD_TREE = 0;
    private static final int RAW_EDGES = 0x01;
    private static final int SINGLE_IS_FILTERED = 0x02;
    private static final int MASK_SIZE = 4;

    /** Signature, version and the kind of the entries. */
    private static final int PREFIX_SIZE = 6;

    /** Where a chunk lies. A set bit of {@code skippedFilters} stands for a filter that it has not passed through. */
    record StoredChunk(long address, long size, long skippedFilters) {
        static final StoredChunk UNWRITTEN = new StoredChunk(StructureReader.UNDEFINED, 0, 0);
    }

    private final Hdf5File file;
    private final DataSpace space;
    private final long[] chunkShape;
    private int kind = OLD_TREE;
    private int flags;
    private long address;
    private @Nullable StoredChunk single;
    private @Nullable Map<List<Long>, StoredChunk> newTree;

    /** The message has one axis more than the dataset, for the bytes of an element. */
    private ChunkIndex(Hdf5File file, DataSpace space, StructureReader message, int axes, int width) {
        this.file = file;
        this.space = space;
        DamagedFileException.unless(axes - 1 == space.getDimensionsAsLong().length, "its chunks have other axes");
        chunkShape = new long[axes - 1];
        Arrays.setAll(chunkShape, unused -> message.unsigned(width));
        message.skip(width);
        DamagedFileException.unless(LongStream.of(chunkShape).allMatch(length -> length > 0), "its chunks are empty");
    }

    static ChunkIndex oldTree(Hdf5File file, StructureReader message, int axes, DataSpace space) {
        long root = message.address();
        ChunkIndex index = new ChunkIndex(file, space, message, axes, 4);
        index.address = root;
        return index;
    }

    /** Reads the rest of a layout message of version 3 or later. */
    static ChunkIndex read(Hdf5File file, StructureReader message, int version, DataSpace space) {
        if (version == 3) {
            return oldTree(file, message, message.oneByte(), space);
        }
        int flags = message.oneByte();
        ChunkIndex index = new ChunkIndex(file, space, message, message.oneByte(), message.oneByte());
        index.flags = flags;
        index.kind = message.oneByte();
        if (index.kind == SINGLE && (flags & SINGLE_IS_FILTERED) != 0) {
            long size = message.length();
            long mask = message.unsigned(MASK_SIZE);
            index.single = new StoredChunk(message.address(), size, mask);
        } else {
            // The index repeats these settings in its own header.
            index.address = message.skip(
                            switch (index.kind) {
                                case FIXED_ARRAY -> 1;
                                case EXTENSIBLE_ARRAY -> 5;
                                case NEW_TREE -> 6;
                                default -> 0;
                            })
                    .address();
        }
        return index;
    }

    long[] chunkShape() {
        return chunkShape;
    }

    /** The chunk at this position, counted in chunks. */
    StoredChunk find(long[] chunk, long rawSize) throws Unsupported {
        if (single != null || address == StructureReader.UNDEFINED) {
            return single != null ? single : StoredChunk.UNWRITTEN;
        }
        StoredChunk found = switch (kind) {
            case OLD_TREE -> inOldTree(chunk);
            case SINGLE -> new StoredChunk(address, rawSize, 0);
            case IMPLICIT -> new StoredChunk(address + ordinal(chunk) * rawSize, rawSize, 0);
            case FIXED_ARRAY -> inFixedArray(ordinal(chunk), rawSize);
            case EXTENSIBLE_ARRAY -> inExtensibleArray(ordinal(chunk), rawSize);
            case NEW_TREE -> inNewTree(chunk, rawSize);
            default -> throw new DamagedFileException("the index of its chunks is of an unknown kind");
        };
        long[] shape = space.getDimensionsAsLong();
        boolean isRaw = (flags & RAW_EDGES) != 0
                && IntStream.range(0, chunk.length)
                        .anyMatch(axis -> (chunk[axis] + 1) * chunkShape[axis] > shape[axis]);
        return isRaw ? new StoredChunk(found.address(), found.size(), -1) : found;
    }

    /** Arrays count chunks as if the dataset had its greatest size, with an axis that has no bound first. */
    private long ordinal(long[] chunk) {
        long[] greatest = space.isMaxSizesPresent() ? space.getMaxSizes() : space.getDimensionsAsLong();
        int[] axes = IntStream.range(0, chunk.length)
                .boxed()
                .sorted(Comparator.comparing(axis -> !file.isUnbounded(greatest[axis])))
                .mapToInt(Integer::intValue)
                .toArray();
        return DatasetValues.ordinal(
                IntStream.of(axes).mapToLong(axis -> chunk[axis]).toArray(),
                IntStream.of(axes)
                        .mapToLong(axis -> (greatest[axis] - 1) / chunkShape[axis] + 1)
                        .toArray());
    }

    private StoredChunk inOldTree(long[] chunk) {
        long[] wanted = new long[chunk.length];
        Arrays.setAll(wanted, axis -> chunk[axis] * chunkShape[axis]);
        long entrySize = 16 + 8L * chunk.length + file.addressSize();
        long node = address;
        for (int above = Integer.MAX_VALUE; node != StructureReader.UNDEFINED; ) {
            StructureReader prefix = file.read(node, 8).expect("TREE").skip(1);
            int level = prefix.oneByte();
            DamagedFileException.unless(level < above, "the index of its chunks is tangled");
            StructureReader entries = file.read(node + 8 + 2L * file.addressSize(), prefix.twoBytes() * entrySize);
            above = level;
            node = StructureReader.UNDEFINED;
            while (entries.remaining() > 0) {
                long size = entries.unsigned(4);
                long mask = entries.unsigned(MASK_SIZE);
                long[] first = new long[chunk.length];
                Arrays.setAll(first, unused -> entries.unsigned(8));
                long child = entries.skip(8).address();
                if (level == 0 && Arrays.equals(first, wanted)) {
                    return new StoredChunk(child, size, mask);
                }
                node = level > 0 && Arrays.compare(first, wanted) <= 0 ? child : node;
            }
        }
        return StoredChunk.UNWRITTEN;
    }

    private StoredChunk inNewTree(long[] chunk, long rawSize) {
        if (newTree == null) {
            Map<List<Long>, StoredChunk> all = new HashMap<>();
            NewBTree.forEachRecord(file, address, record -> {
                file.storage().spend(4 * Storage.OVERHEAD);
                StoredChunk stored = entry(record.take(record.remaining() - 8L * chunk.length), rawSize);
                all.put(
                        Stream.generate(() -> record.unsigned(8))
                                .limit(chunk.length)
                                .toList(),
                        stored);
            });
            newTree = all;
        }
        return newTree.getOrDefault(LongStream.of(chunk).boxed().toList(), StoredChunk.UNWRITTEN);
    }

    private StoredChunk inFixedArray(long number, long rawSize) {
        StructureReader header =
                file.read(address, 8L + file.lengthSize() + file.addressSize()).expect("FAHD");
        int entrySize = header.skip(2).oneByte();
        long perPage = 1L << header.oneByte();
        long count = header.length();
        long block = header.address();
        if (block == StructureReader.UNDEFINED) {
            return StoredChunk.UNWRITTEN;
        }
        long start = block + PREFIX_SIZE + file.addressSize();
        if (count <= perPage) {
            return entry(file.read(start + number * entrySize, entrySize), rawSize);
        }
        long page = number / perPage;
        if ((file.read(start + page / 8, 1).oneByte() & (0x80 >> (page % 8))) == 0) {
            return StoredChunk.UNWRITTEN;
        }
        long pages = start + ((count - 1) / perPage + 8) / 8;
        return entry(
                file.read(pages + (page + 1) * StructureReader.CHECKSUM_SIZE + number * entrySize, entrySize), rawSize);
    }

    /** The first entries lie in the index block. Each further tier has twice as many, in more or in larger blocks. */
    private StoredChunk inExtensibleArray(long number, long rawSize) throws Unsupported {
        StructureReader header = file.read(address, 12 + 6L * file.lengthSize() + file.addressSize())
                .expect("EAHD");
        int entrySize = header.skip(2).oneByte();
        int offsetSize = (header.oneByte() + 7) / 8;
        int inIndexBlock = header.oneByte();
        int smallestBlock = header.oneByte();
        int fewestPointers = header.oneByte();
        long perPage = 1L << header.oneByte();
        long indexBlock = header.skip(6L * file.lengthSize()).address();
        if (indexBlock == StructureReader.UNDEFINED) {
            return StoredChunk.UNWRITTEN;
        }
        int prefixSize = PREFIX_SIZE + file.addressSize();
        if (number < inIndexBlock) {
            return entry(file.read(indexBlock + prefixSize + number * entrySize, entrySize), rawSize);
        }
        int tier = Long.SIZE - 1 - Long.numberOfLeadingZeros((number - inIndexBlock) / smallestBlock + 1);
        long inTier = number - inIndexBlock - ((1L << tier) - 1) * smallestBlock;
        long perBlock = (long) smallestBlock << ((tier + 1) / 2);
        if (perBlock > perPage) {
            throw new Unsupported("chunks that lie too far into its index");
        }
        long pointers = indexBlock + prefixSize + (long) inIndexBlock * entrySize;
        int directTiers = 2 * Integer.numberOfTrailingZeros(fewestPointers);
        long block;
        if (tier < directTiers) {
            long blocksBefore = IntStream.range(0, tier)
                    .mapToLong(earlier -> 1L << (earlier / 2))
                    .sum();
            block = pointer(pointers, blocksBefore + inTier / perBlock);
        } else {
            long list = pointer(pointers, 2L * (fewestPointers - 1) + tier - directTiers);
            block = list == StructureReader.UNDEFINED
                    ? list
                    : pointer(list + prefixSize + offsetSize, inTier / perBlock);
        }
        return block == StructureReader.UNDEFINED
                ? StoredChunk.UNWRITTEN
                : entry(file.read(block + prefixSize + offsetSize + inTier % perBlock * entrySize, entrySize), rawSize);
    }

    private long pointer(long list, long number) {
        return file.read(list + number * file.addressSize(), file.addressSize()).address();
    }

    /** An address; and, if the dataset has filters, a size and a mask. */
    private static StoredChunk entry(StructureReader entry, long rawSize) {
        long place = entry.address();
        return entry.remaining() == 0
                ? new StoredChunk(place, rawSize, 0)
                : new StoredChunk(place, entry.unsigned(entry.remaining() - MASK_SIZE), entry.unsigned(MASK_SIZE));
    }
}
