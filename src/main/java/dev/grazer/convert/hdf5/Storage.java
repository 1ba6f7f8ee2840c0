package dev.grazer.convert.hdf5;

import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.UserFile;
import io.jhdf.Superblock;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/**
 * The bytes of an HDF5 file. Every address and size comes from the file and may be damaged, so each read is checked
 * against the file's end and against an allowance. Unlike jhdf's own storage this maps nothing into memory, which
 * would keep the file open after it is closed.
 */
final class Storage implements HdfBackingStorage {
    private static final Limit OBJECT_BYTES = new Limit("hdf5-object-bytes", 64L << 20);

    /** About what Java needs to hold one small thing. It keeps many tiny reads from being free. */
    static final int OVERHEAD = 64;

    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1A, '\n'};
    private static final int SMALLEST_USER_BLOCK = 512;

    private final UserFile file;
    private final OpenFiles files;
    private final long size;
    private final long base;
    private final Superblock superblock;
    private final int fullAllowance = OBJECT_BYTES.intValue();
    private long allowance = fullAllowance;

    Storage(UserFile file, OpenFiles files) throws IOException {
        this.file = file;
        this.files = files;
        FileChannel channel = files.channel(file.path());
        size = channel.size();
        base = findSuperblock(channel);
        superblock = Superblock.readSuperblock(channel, base);
        // A user block that was put in front afterwards moves the end without changing the stored addresses.
        long fullSize = superblock.getEndOfFileAddress() - superblock.getBaseAddressByte() + base;
        if (size < fullSize) {
            throw new InputException("is cut off: it has " + size + " of " + fullSize + " bytes");
        }
    }

    private static long findSuperblock(FileChannel channel) throws IOException {
        for (long start = 0; start < channel.size(); start = Math.max(SMALLEST_USER_BLOCK, 2 * start)) {
            ByteBuffer found = ByteBuffer.allocate(SIGNATURE.length);
            channel.read(found, start);
            if (Arrays.equals(found.array(), SIGNATURE)) {
                return start;
            }
        }
        throw new InputException(channel.size() == 0 ? "is empty, so it is no HDF5 file" : "is no HDF5 file");
    }

    /** Starts on another group or dataset. */
    void renewAllowance() {
        allowance = fullAllowance;
    }

    /** Counts bytes that are about to be allocated. */
    void spend(long bytes) {
        if (bytes > allowance) {
            throw OBJECT_BYTES.exceeded("bytes of links, attributes or chunks in one group or dataset");
        }
        allowance -= bytes;
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        return map(address, length);
    }

    @Override
    public ByteBuffer map(long address, long length) {
        DamagedFileException.unless(address >= 0, "an address is undefined");
        return mapNoOffset(Math.addExact(base, address), length);
    }

    @Override
    public ByteBuffer mapNoOffset(long position, long length) {
        DamagedFileException.unless(length >= 0 && length <= size - position, "a part lies beyond the end of the file");
        spend(Math.max(length, OVERHEAD));
        ByteBuffer bytes = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
        try {
            while (bytes.hasRemaining()) {
                int count = getFileChannel().read(bytes, position + bytes.position());
                DamagedFileException.unless(count >= 0, "the file became shorter while it was read");
            }
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
        return bytes.flip();
    }

    @Override
    public long getUserBlockSize() {
        return base;
    }

    @Override
    public Superblock getSuperblock() {
        return superblock;
    }

    @Override
    public FileChannel getFileChannel() {
        try {
            return files.channel(file.path());
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
    }

    @Override
    public int getSizeOfOffsets() {
        return superblock.getSizeOfOffsets();
    }

    @Override
    public int getSizeOfLengths() {
        return superblock.getSizeOfLengths();
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public boolean inMemory() {
        return false;
    }

    /** The channel belongs to {@link OpenFiles}. */
    @Override
    public void close() {}
}
