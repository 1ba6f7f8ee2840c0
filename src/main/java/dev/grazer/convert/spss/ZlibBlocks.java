package dev.grazer.convert.spss;

import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The unpacked data of a {@code .zsav} file: zlib blocks, between a header and a table of their sizes. */
final class ZlibBlocks implements ReadableByteChannel {
    private static final Limit UNPACKED_BYTES = new Limit("spss-unpacked-bytes", 4L << 30);

    /** Of the header, of the head of the table, and of each entry. */
    private static final int RECORD_SIZE = 24;

    private static final int UNPACKED_SIZE_OFFSET = 16;

    private final FileChannel file;
    private final ByteBuffer packed = ByteBuffer.allocate(1 << 15);
    private final long end;
    private final Inflater inflater;
    private long position;
    private long unpackedLeft;

    /** Starts at the file's position. */
    ZlibBlocks(FileChannel file, ByteOrder order) throws IOException {
        this.file = file;
        ByteBuffer header = record(file, file.position(), order);
        position = file.position() + RECORD_SIZE;
        end = header.getLong(Long.BYTES);
        long tableSize = header.getLong(2 * Long.BYTES);
        if (end < position || tableSize < RECORD_SIZE || tableSize > file.size() - end) {
            throw cutOff();
        }
        for (long entry = end + RECORD_SIZE; entry < end + tableSize; entry += RECORD_SIZE) {
            unpackedLeft += Integer.toUnsignedLong(record(file, entry, order).getInt(UNPACKED_SIZE_OFFSET));
        }
        if (unpackedLeft > UNPACKED_BYTES.value()) {
            throw UNPACKED_BYTES.exceeded("bytes of unpacked cases");
        }
        inflater = new Inflater();
    }

    private static ByteBuffer record(FileChannel file, long position, ByteOrder order) throws IOException {
        ByteBuffer record = ByteBuffer.allocate(RECORD_SIZE).order(order);
        while (record.hasRemaining()) {
            if (file.read(record, position + record.position()) < 0) {
                throw cutOff();
            }
        }
        return record;
    }

    private static InputException cutOff() {
        return new InputException("is cut off or damaged: its compressed cases are not complete");
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        if (inflater.finished()) {
            position -= inflater.getRemaining();
            inflater.reset();
        }
        if (inflater.needsInput()) {
            if (position == end && inflater.getBytesRead() == 0 && unpackedLeft == 0) {
                return -1;
            }
            refill();
        }
        try {
            int count = inflater.inflate(target);
            unpackedLeft -= count;
            if (unpackedLeft < 0 || inflater.needsDictionary()) {
                throw new DataFormatException();
            }
            return count;
        } catch (DataFormatException e) {
            throw SpssFile.damaged("its compressed cases cannot be unpacked");
        }
    }

    private void refill() throws IOException {
        packed.clear().limit((int) Math.min(packed.capacity(), end - position));
        int count = file.read(packed, position);
        if (count <= 0) {
            throw cutOff();
        }
        position += count;
        inflater.setInput(packed.flip());
    }

    @Override
    public boolean isOpen() {
        return file.isOpen();
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        file.close();
    }
}
