package dev.grazer.convert.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import io.jhdf.Superblock;
import io.jhdf.SymbolTableEntry;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;

/** One open HDF5 file: what the readers of its structures share. */
final class Hdf5File {
    private final UserFile source;
    private final Storage storage;
    private final Warnings warnings;
    private final RecentCache<Long, GlobalHeap> globalHeaps = new RecentCache<>(4);
    private final RecentCache<Long, Map<String, GroupLink>> groups = new RecentCache<>(32);
    private final SharedMessages sharedMessages = new SharedMessages(this);

    private Hdf5File(UserFile source, Storage storage, Warnings warnings) {
        this.source = source;
        this.storage = storage;
        this.warnings = warnings;
    }

    static Hdf5File open(UserFile source, OpenFiles files) {
        try {
            return new Hdf5File(source, new Storage(source, files), files.warnings());
        } catch (IOException e) {
            throw InputException.unreadable(source.shown(), e);
        } catch (RuntimeException e) {
            throw DamagedFileException.fault(source, "its start", e);
        }
    }

    UserFile source() {
        return source;
    }

    Storage storage() {
        return storage;
    }

    SharedMessages sharedMessages() {
        return sharedMessages;
    }

    /** Reads something about the object with this path. Whatever goes wrong is a fault that names file and path. */
    <T> T reading(String path, Supplier<T> part) {
        storage.renewAllowance();
        try {
            return part.get();
        } catch (RuntimeException e) {
            throw DamagedFileException.fault(source, Messages.quote(path), e);
        }
    }

    ObjectHeader root(String path) {
        return reading(path, () -> {
            ObjectHeader root = ObjectHeader.read(this, rootAddress());
            DamagedFileException.unless(root.isGroup(), "the root is no group");
            return root;
        });
    }

    private long rootAddress() {
        if (storage.getSuperblock() instanceof Superblock.SuperblockV0V1 old) {
            // This is the one address that jhdf counts from the start of the file, user block included.
            long entry = old.getRootGroupSymbolTableAddress() - storage.getUserBlockSize();
            return new SymbolTableEntry(storage, entry).getObjectHeaderAddress();
        }
        return ((Superblock.SuperblockV2V3) storage.getSuperblock()).getRootGroupObjectHeaderAddress();
    }

    /** A group's links by name, in order. They are remembered, since every soft link walks through groups. */
    Map<String, GroupLink> links(String path, ObjectHeader group) {
        return groups.get(group.address(), () -> reading(path, () -> GroupLinkReader.of(group)));
    }

    GlobalHeap globalHeap(long address) {
        return globalHeaps.get(address, () -> new GlobalHeap(this, address));
    }

    StructureReader read(long address, long length) {
        return new StructureReader(storage.map(address, length), storage.getSuperblock());
    }

    StructureReader reader(byte[] bytes) {
        return new StructureReader(ByteBuffer.wrap(bytes), storage.getSuperblock());
    }

    /** Whether this greatest length of an axis says that it has none. */
    boolean isUnbounded(long length) {
        return length < 0 || Long.bitCount(length) == Byte.SIZE * lengthSize();
    }

    int addressSize() {
        return storage.getSizeOfOffsets();
    }

    int lengthSize() {
        return storage.getSizeOfLengths();
    }

    /** Writers often mark UTF-8 as ASCII, and older ones hold units such as "µm" in Latin-1, so no mark is heeded. */
    String text(byte[] bytes) {
        storage.spend(bytes.length + Storage.OVERHEAD);
        String text = new String(bytes, UTF_8);
        if (Arrays.equals(text.getBytes(UTF_8), bytes)) {
            return text;
        }
        warn("has text that is not valid UTF-8, which is read as Windows-1252");
        return new String(bytes, TextFiles.WINDOWS_1252);
    }

    void warn(String message) {
        warnings.warn(source.location(), message);
    }
}
