package dev.grazer.convert.hdf5;

import java.util.function.Consumer;

/** A version 2 B-tree, the index of a {@link FractalHeap}. jhdf's reader mistakes the field sizes of deep ones. */
final class NewBTree {
    /** Signature, version and type. */
    private static final int NODE_PREFIX_SIZE = 6;

    private static final int DEEPEST = 16;

    private final Hdf5File file;
    private final Consumer<StructureReader> reader;
    private final long nodeSize;
    private final int recordSize;
    private final int countWidth;
    /** By the level of a node, how many bytes its parent uses for the number of all records in and below it. */
    private final int[] totalWidths;

    private NewBTree(Hdf5File file, Consumer<StructureReader> reader, long nodeSize, int recordSize, int depth) {
        this.file = file;
        this.reader = reader;
        this.nodeSize = nodeSize;
        this.recordSize = recordSize;
        long room = nodeSize - NODE_PREFIX_SIZE - StructureReader.CHECKSUM_SIZE;
        long mostBelow = room / recordSize;
        countWidth = StructureReader.widthOf(mostBelow);
        totalWidths = new int[depth + 1];
        for (int level = 1; level < depth; level++) {
            int pointerSize = file.addressSize() + countWidth + totalWidths[level - 1];
            long most = (room - pointerSize) / (recordSize + pointerSize);
            mostBelow = (most + 1) * mostBelow + most;
            totalWidths[level] = StructureReader.widthOf(mostBelow);
        }
    }

    /** Hands each record to the reader, in no useful order. */
    static void forEachRecord(Hdf5File file, long address, Consumer<StructureReader> reader) {
        StructureReader header = file.read(address, 22L + file.addressSize() + file.lengthSize());
        long nodeSize = header.expect("BTHD").skip(2).unsigned(4);
        int recordSize = header.twoBytes();
        int depth = header.twoBytes();
        long root = header.skip(2).address();
        int count = header.twoBytes();
        header.skip(file.lengthSize()).verifyChecksum();
        DamagedFileException.unless(depth <= DEEPEST, "an index is too deep");
        if (root != StructureReader.UNDEFINED) {
            new NewBTree(file, reader, nodeSize, recordSize, depth).visit(root, depth, count);
        }
    }

    private void visit(long address, int level, long count) {
        StructureReader node = file.read(address, nodeSize)
                .expect(level == 0 ? "BTLF" : "BTIN")
                .skip(2);
        StructureReader records = node.take(count * recordSize);
        int totalWidth = level == 0 ? 0 : totalWidths[level - 1];
        StructureReader children =
                node.take(level == 0 ? 0 : (count + 1) * (file.addressSize() + countWidth + totalWidth));
        node.verifyChecksum();
        while (records.remaining() > 0) {
            reader.accept(records.take(recordSize));
        }
        while (children.remaining() > 0) {
            visit(children.address(), level - 1, children.unsigned(countWidth));
            children.skip(totalWidth);
        }
    }
}
