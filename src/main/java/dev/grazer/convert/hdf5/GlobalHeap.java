package dev.grazer.convert.hdf5;

import java.util.HashMap;
import java.util.Map;

/** One collection of the values that have a variable length. */
final class GlobalHeap {
    /** The collection and each object start with eight bytes and a length, padded to a multiple of eight. */
    private static final int PREFIX_SIZE = 16;

    private final Map<Long, StructureReader> objects = new HashMap<>();

    GlobalHeap(Hdf5File file, long address) {
        long size = file.read(address, PREFIX_SIZE).expect("GCOL").skip(4).length();
        StructureReader collection = file.read(address, size).skip(PREFIX_SIZE);
        while (collection.remaining() >= PREFIX_SIZE) {
            StructureReader prefix = collection.take(PREFIX_SIZE);
            long index = prefix.twoBytes();
            if (index == 0) {
                break; // The rest is free space.
            }
            long length = prefix.skip(6).length();
            objects.put(index, collection.take(length));
            collection.skipPadding(length);
        }
    }

    StructureReader object(long index) {
        StructureReader object = objects.get(index);
        if (object == null) {
            throw new DamagedFileException("a text is missing from its heap");
        }
        return object.restart();
    }
}
