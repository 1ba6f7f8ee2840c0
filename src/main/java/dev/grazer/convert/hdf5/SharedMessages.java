package dev.grazer.convert.hdf5;

import io.jhdf.Superblock;
import java.util.HashMap;
import java.util.Map;

/** Finds a message that is stored once for many objects: in a named datatype, or in one of the file's heaps. */
final class SharedMessages {
    private static final int IN_HEAP = 1;

    private final Hdf5File file;
    private final Map<Integer, FractalHeap> heapsByType = new HashMap<>();

    SharedMessages(Hdf5File file) {
        this.file = file;
    }

    StructureReader follow(int type, StructureReader reference) {
        int version = reference.oneByte();
        int place = reference.oneByte();
        if (version >= 3 && place == IN_HEAP) {
            return fromHeap(type, reference);
        }
        long address = reference.skip(version == 1 ? 6 + file.lengthSize() : 0).address();
        ObjectHeader.Message message = ObjectHeader.read(file, address).all(type).stream()
                .findFirst()
                .orElseThrow(() -> new DamagedFileException("a shared message is missing"));
        return message.body();
    }

    StructureReader fromHeap(int type, StructureReader id) {
        return heapsByType.computeIfAbsent(type, this::findHeap).object(id);
    }

    private FractalHeap findHeap(int type) {
        if (file.storage().getSuperblock() instanceof Superblock.SuperblockV2V3 superblock) {
            StructureReader message = ObjectHeader.read(file, superblock.getSuperblockExtensionAddress())
                    .first(ObjectHeader.SHARED_MESSAGE_TABLE)
                    .orElseThrow(() -> new DamagedFileException("the table of shared messages is missing"));
            long address = message.skip(1).address();
            int count = message.oneByte();
            StructureReader table = file.read(address, 4 + count * (14L + 2L * file.addressSize()))
                    .expect("SMTB");
            for (int i = 0; i < count; i++) {
                int types = table.skip(2).twoBytes();
                long heap = table.skip(10L + file.addressSize()).address();
                if ((types & (1 << type)) != 0) {
                    return new FractalHeap(file, heap);
                }
            }
        }
        throw new DamagedFileException("the heap of a shared message is missing");
    }
}
