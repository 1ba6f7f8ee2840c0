package dev.grazer.convert.hdf5;

import dev.grazer.text.InputException;
import io.jhdf.checksum.ChecksumUtils;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * Holds the links or attributes of an object that has many. Its space is a table with rows of equal blocks, which
 * double in size from the third row on. A block that is too large to hold objects is such a table again. jhdf's reader
 * knows only the outermost table, and only one large object.
 */
final class FractalHeap {
    private static final int MANAGED = 0;
    private static final int HUGE = 1;
    private static final int TINY = 2;
    private static final int BLOCKS_HAVE_CHECKSUMS = 0x02;

    private final Hdf5File file;
    private final int flags;
    private final long hugeObjectIndex;
    private final int width;
    private final long firstBlockSize;
    private final long largestDirectBlock;
    private final int offsetWidth;
    private final int lengthWidth;
    private final long root;
    private final int rootRows;
    private final Map<Long, StructureReader> blocks = new HashMap<>();
    private final Map<Long, StructureReader> hugeObjects = new HashMap<>();

    FractalHeap(Hdf5File file, long address) {
        this.file = file;
        StructureReader header = file.read(address, 26 + 12L * file.lengthSize() + 3L * file.addressSize());
        if (header.expect("FRHP").skip(3).twoBytes() != 0) {
            throw new InputException("has a group with compressed links, which cannot be read; h5repack unpacks them");
        }
        flags = header.oneByte();
        long largestManagedObject = header.unsigned(4);
        hugeObjectIndex = header.skip(file.lengthSize()).address();
        width = header.skip(9L * file.lengthSize() + file.addressSize()).twoBytes();
        firstBlockSize = header.length();
        largestDirectBlock = header.length();
        offsetWidth = (header.twoBytes() + 7) / 8;
        lengthWidth = StructureReader.widthOf(Math.min(largestDirectBlock - 1, largestManagedObject));
        root = header.skip(2).address();
        rootRows = header.twoBytes();
        header.verifyChecksum();
        DamagedFileException.unless(width > 0 && firstBlockSize > 0, "a heap has no room");
    }

    StructureReader object(StructureReader id) {
        int first = id.oneByte();
        return switch (first >> 4) {
            case MANAGED -> managed(id.unsigned(offsetWidth), id.unsigned(lengthWidth));
            case HUGE -> huge(id.unsigned(Math.min(id.remaining(), Long.BYTES)));
            case TINY -> id.take((first & 0x0F) + 1);
            default -> throw new DamagedFileException("a heap address is not valid");
        };
    }

    private StructureReader managed(long offset, long length) {
        return rootRows == 0
                ? directBlock(root, firstBlockSize).part(offset, length)
                : inTable(root, rootRows, offset, length);
    }

    private StructureReader inTable(long table, int rows, long offset, long length) {
        long rowsBefore = offset / Math.multiplyExact(firstBlockSize, width);
        int row = Long.SIZE - Long.numberOfLeadingZeros(rowsBefore);
        DamagedFileException.unless(offset >= 0 && row < rows, "an object lies outside its heap");
        long blockSize = firstBlockSize << Math.max(0, row - 1);
        long column = offset / blockSize % width;
        long entry = blockPrefixSize() + ((long) row * width + column) * file.addressSize();
        long block = table(table, rows).part(entry, file.addressSize()).address();
        if (blockSize <= largestDirectBlock) {
            return directBlock(block, blockSize).part(offset % blockSize, length);
        }
        int innerRows = row - Integer.numberOfTrailingZeros(width);
        return inTable(block, innerRows, offset % blockSize, length);
    }

    private int blockPrefixSize() {
        return 5 + file.addressSize() + offsetWidth;
    }

    private StructureReader table(long address, int rows) {
        return blocks.computeIfAbsent(address, unused -> {
            long size = blockPrefixSize() + (long) rows * width * file.addressSize();
            StructureReader table =
                    file.read(address, size + StructureReader.CHECKSUM_SIZE).expect("FHIB");
            table.skip(size - table.position()).verifyChecksum();
            return table;
        });
    }

    private StructureReader directBlock(long address, long size) {
        return blocks.computeIfAbsent(address, unused -> {
            StructureReader block = file.read(address, size).expect("FHDB");
            if ((flags & BLOCKS_HAVE_CHECKSUMS) != 0) {
                // This checksum covers the whole block, with zeros in its own place.
                ByteBuffer bytes = block.restart().buffer();
                int stored = bytes.getInt(blockPrefixSize());
                bytes.putInt(blockPrefixSize(), 0);
                DamagedFileException.unless(ChecksumUtils.checksum(bytes) == stored, "a checksum is wrong");
            }
            return block;
        });
    }

    private StructureReader huge(long number) {
        if (hugeObjects.isEmpty()) {
            NewBTree.forEachRecord(file, hugeObjectIndex, record -> {
                StructureReader place = record.take((long) file.addressSize() + file.lengthSize());
                hugeObjects.put(record.length(), place);
            });
        }
        StructureReader place = hugeObjects.get(number);
        if (place == null) {
            throw new DamagedFileException("a large object is missing from its heap");
        }
        StructureReader fields = place.restart();
        return file.read(fields.address(), fields.length());
    }
}
