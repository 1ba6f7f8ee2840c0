package dev.grazer.convert.spss;

import dev.grazer.convert.spss.Header.Compression;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;

/** Reads the cases of a file one at a time, each as its bytes would be without compression. */
final class Cases implements Closeable {
    private static final int PADDING = 0;
    private static final int END = 252;
    private static final int RAW = 253;
    private static final int SPACES = 254;
    private static final int SYSTEM_MISSING = 255;
    private static final long EIGHT_SPACES = 0x2020202020202020L;

    private final SpssFile file;
    private final Warnings warnings;
    private final ReadableByteChannel data;
    private final ByteBuffer input;
    private final ByteBuffer codes = ByteBuffer.allocate(Dictionary.SLOT_SIZE).limit(0);
    private final ByteBuffer row;
    private long count;

    private Cases(SpssFile file, ReadableByteChannel data, Warnings warnings) {
        this.file = file;
        this.data = data;
        this.warnings = warnings;
        input = ByteBuffer.allocate(1 << 15).order(file.header().order()).limit(0);
        row = ByteBuffer.allocate(file.caseSize()).order(file.header().order());
    }

    static Cases open(SpssFile file, Warnings warnings) throws IOException {
        FileChannel channel = FileChannel.open(file.source().path());
        try {
            channel.position(file.dataStart());
            boolean packed = file.header().compression() == Compression.ZLIB;
            return new Cases(
                    file, packed ? new ZlibBlocks(channel, file.header().order()) : channel, warnings);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    /** The bytes of the case that was read last. */
    ByteBuffer row() {
        return row;
    }

    /** Reads a case, unless there are no more. */
    boolean next() throws IOException {
        row.clear();
        boolean compressed = file.header().compression() != Compression.NONE;
        boolean more = true;
        while (more && row.hasRemaining()) {
            more = compressed ? expandCode() : copySlot();
        }
        long promised = file.caseCount();
        if (promised > 0 && count == promised) {
            if (more) {
                warnings.warn(
                        file.source().location(),
                        "has more cases than the " + promised + " that its header counts; the others are not read");
            }
            return false;
        }
        if (!more && count < promised) {
            throw new InputException("is cut off: it has " + count + " of " + promised + " cases");
        }
        if (!more && (row.position() > 0 || (!compressed && input.hasRemaining()))) {
            throw new InputException("is cut off in case " + (count + 1));
        }
        count++;
        return more;
    }

    /** Codes come in groups of eight, and each group is followed by the values that no code can stand for. */
    private boolean expandCode() throws IOException {
        if (!codes.hasRemaining()) {
            if (!fill(1)) {
                return false;
            }
            fill(Dictionary.SLOT_SIZE);
            int size = Math.min(Dictionary.SLOT_SIZE, input.remaining());
            input.get(codes.clear().limit(size).array(), 0, size);
        }
        int code = Byte.toUnsignedInt(codes.get());
        switch (code) {
            case PADDING -> {}
            case END -> {
                return false;
            }
            case RAW -> {
                if (!copySlot()) {
                    throw new InputException("is cut off in case " + (count + 1));
                }
            }
            case SPACES -> row.putLong(EIGHT_SPACES);
            case SYSTEM_MISSING -> row.putDouble(Double.NaN);
            default -> row.putDouble(code - file.header().bias());
        }
        return true;
    }

    private boolean copySlot() throws IOException {
        boolean found = fill(Dictionary.SLOT_SIZE);
        if (found) {
            row.putLong(input.getLong());
        }
        return found;
    }

    /** Whether so many bytes are at hand. */
    private boolean fill(int size) throws IOException {
        boolean ended = false;
        while (!ended && input.remaining() < size) {
            ended = data.read(input.compact()) < 0;
            input.flip();
        }
        return !ended;
    }

    @Override
    public void close() throws IOException {
        data.close();
    }
}
