package dev.grazer.convert.hdf5;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.jhdf.Superblock;
import io.jhdf.Utils;
import io.jhdf.checksum.ChecksumUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads one structure of an HDF5 file from front to back. Reading past its end throws. */
final class StructureReader {
    static final long UNDEFINED = -1;
    static final int CHECKSUM_SIZE = 4;

    private final ByteBuffer bytes;
    private final Superblock sizes;

    StructureReader(ByteBuffer bytes, Superblock sizes) {
        this.bytes = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        this.sizes = sizes;
    }

    /** How many bytes the format uses for numbers up to this one. */
    static int widthOf(long largest) {
        return Utils.bytesNeededToHoldNumber(largest);
    }

    int oneByte() {
        return (int) unsigned(1);
    }

    int twoBytes() {
        return (int) unsigned(2);
    }

    long unsigned(int width) {
        long number = 0;
        for (int i = 0; i < width; i++) {
            number |= Byte.toUnsignedLong(bytes.get()) << (Byte.SIZE * i);
        }
        return number;
    }

    /** A place in the file, or {@link #UNDEFINED}. */
    long address() {
        int width = sizes.getSizeOfOffsets();
        long address = unsigned(width);
        return Long.bitCount(address) == Byte.SIZE * width ? UNDEFINED : address;
    }

    long length() {
        return unsigned(sizes.getSizeOfLengths());
    }

    StructureReader skip(long count) {
        bytes.position(Math.toIntExact(bytes.position() + count));
        return this;
    }

    /** Skips the padding that fills a field of this size up to a multiple of eight bytes. */
    void skipPadding(long size) {
        skip(Math.min(-size & 7, bytes.remaining()));
    }

    /** The next bytes, as a structure of their own. */
    StructureReader take(long count) {
        StructureReader part = part(bytes.position(), count);
        skip(count);
        return part;
    }

    /** Bytes at a distance from the start, as a structure of their own. */
    StructureReader part(long offset, long count) {
        return new StructureReader(bytes.slice(Math.toIntExact(offset), Math.toIntExact(count)), sizes);
    }

    /** The whole structure, to be read from its start again. */
    StructureReader restart() {
        return part(0, bytes.limit());
    }

    /** The bytes up to the next NUL, which is passed over, or up to the end. */
    byte[] untilNul() {
        int end = bytes.position();
        while (end < bytes.limit() && bytes.get(end) != 0) {
            end++;
        }
        byte[] text = bytes(end - bytes.position());
        skip(Math.min(1, bytes.remaining()));
        return text;
    }

    byte[] bytes(long count) {
        ByteBuffer part = take(count).bytes;
        byte[] copy = new byte[part.remaining()];
        part.get(copy);
        return copy;
    }

    /** What is left, for one of jhdf's readers. What that reads is read here too. */
    ByteBuffer buffer() {
        return bytes;
    }

    int position() {
        return bytes.position();
    }

    int remaining() {
        return bytes.remaining();
    }

    StructureReader expect(String signature) {
        if (!signature.equals(new String(bytes(signature.length()), US_ASCII))) {
            throw new DamagedFileException("a " + signature + " block is not where it should be");
        }
        return this;
    }

    /** Reads a checksum, which covers all that comes before it. */
    void verifyChecksum() {
        ChecksumUtils.validateChecksum(part(0, bytes.position() + CHECKSUM_SIZE).bytes);
        skip(CHECKSUM_SIZE);
    }
}
