package dev.grazer.convert.header;

import dev.grazer.convert.archive.ArchiveLimits;
import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.element.FileElement;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.Warnings;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateParameters;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file, for the reader of its header. Every size and place in a header may be a lie, so reading past the
 * file's end, or more than the limit {@code header-bytes} in all, is an {@link InputException}. What is skipped is free.
 * A packed file is unpacked on the way, and can only be read forwards.
 */
public final class HeaderInput implements Closeable {
    /** About what Java needs to hold one value. */
    public static final int VALUE_COST = 32;

    private static final Limit SIZE = new Limit("header-bytes", 32L << 20);
    private static final int BUFFER_SIZE = 8192;

    /** Keeps many tiny reads from being free. */
    private static final int LEAST_COST = 16;

    private final FileElement file;
    private final Warnings warnings;
    private final FileChannel channel;
    private final byte[] buffer = new byte[BUFFER_SIZE];
    private @Nullable InputStream unpacked;
    private long bufferStart;
    private int filled;
    private long position;
    private boolean bigEndian = true;
    private long allowance = SIZE.value();

    private HeaderInput(FileElement file, Warnings warnings) throws IOException {
        this.file = file;
        this.warnings = warnings;
        channel = FileChannel.open(file.file().path());
    }

    public static HeaderInput open(FileElement file, Warnings warnings) throws IOException {
        HeaderInput input = new HeaderInput(file, warnings);
        try {
            byte[] start = input.peek(132);
            Optional<PackedFiles.Compression> packing = PackedFiles.Compression.ofContent(start);
            // The 128 bytes before a DICOM file's mark are free, and may look like anything.
            if (packing.isPresent() && !HeaderValues.hasAt(start, 128, "DICM")) {
                input.continueWith(packing.get().open(file.file()));
            }
            return input;
        } catch (IOException | RuntimeException e) {
            input.close();
            throw e;
        }
    }

    /** From here on, the file is a raw deflate stream. */
    public void inflateTheRest() throws IOException {
        if (unpacked != null) {
            throw new InputException("is packed twice; unpack it first");
        }
        InputStream rest =
                new DeflateCompressorInputStream(Channels.newInputStream(channel.position(position)), rawDeflate());
        continueWith(ArchiveLimits.of(file.file()).bound(rest));
    }

    private static DeflateParameters rawDeflate() {
        DeflateParameters parameters = new DeflateParameters();
        parameters.setWithZlibHeader(false);
        return parameters;
    }

    private void continueWith(InputStream content) {
        unpacked = content;
        bufferStart = position;
        filled = 0;
    }

    public FileElement file() {
        return file;
    }

    public void warn(String message) {
        warnings.warn(file.file().location(), message);
    }

    /** Sets the order of the bytes of numbers. At first it is big-endian. */
    public void order(ByteOrder order) {
        bigEndian = order.equals(ByteOrder.BIG_ENDIAN);
    }

    public long position() {
        return position;
    }

    /** Goes to a place in the file, or to its end. */
    public void seek(long place) throws IOException {
        if (place < 0) {
            throw damaged("it names a place before the start of the file");
        }
        if (place > bufferStart + filled) {
            position = place - 1;
            need(1);
        }
        position = place;
    }

    public void skip(long count) throws IOException {
        if (count < 0) {
            throw damaged("it states a negative size");
        }
        seek(position + count);
    }

    public boolean atEnd() throws IOException {
        return available(1) == 0;
    }

    /** The next bytes, which stay unread: a few thousand at most, and fewer at the end of the file. */
    public byte[] peek(int count) throws IOException {
        int found = available(count);
        int start = (int) (position - bufferStart);
        return Arrays.copyOfRange(buffer, start, start + found);
    }

    /** A number of one to eight bytes. */
    public long unsigned(int width) throws IOException {
        spend(LEAST_COST);
        int start = need(width);
        long number = 0;
        for (int i = 0; i < width; i++) {
            number = number << Byte.SIZE | Byte.toUnsignedInt(buffer[start + (bigEndian ? i : width - 1 - i)]);
        }
        position += width;
        return number;
    }

    public long signed(int width) throws IOException {
        int unused = Long.SIZE - Byte.SIZE * width;
        return unsigned(width) << unused >> unused;
    }

    public byte[] bytes(long count) throws IOException {
        if (count < 0) {
            throw damaged("it states a negative size");
        }
        if (count > BUFFER_SIZE && unpacked == null && count > channel.size() - position) {
            throw cutOff();
        }
        spend(Math.max(count, LEAST_COST));
        byte[] bytes = new byte[Math.toIntExact(count)];
        for (int done = 0; done < count; done += BUFFER_SIZE) {
            int part = Math.min(BUFFER_SIZE, bytes.length - done);
            System.arraycopy(buffer, need(part), bytes, done, part);
            position += part;
        }
        return bytes;
    }

    /** Whether this many more bytes are within the limit. */
    public boolean affords(long bytes) {
        return bytes <= allowance;
    }

    /** Counts memory that the reader is about to use, besides what it reads. */
    public void spend(long bytes) {
        if (bytes > allowance) {
            throw tooLarge();
        }
        allowance -= bytes;
    }

    public InputException tooLarge() {
        return SIZE.exceeded("bytes in a header, which may be damaged");
    }

    /** The fault for a header that breaks the rules of its format. */
    public InputException damaged(String sign) {
        return new InputException("has a damaged header near byte " + position + ": " + sign);
    }

    private InputException cutOff() {
        return new InputException("is cut off, or its header is damaged: it leads past the end of the file");
    }

    /** Where the next bytes are in the buffer. */
    private int need(int count) throws IOException {
        long offset = position - bufferStart;
        if (offset >= 0 && offset <= filled - count) {
            return (int) offset;
        }
        if (available(count) < count) {
            throw cutOff();
        }
        return (int) (position - bufferStart);
    }

    private int available(int wanted) throws IOException {
        if (position < bufferStart || position - bufferStart > filled - wanted) {
            if (unpacked == null) {
                refill(wanted);
            } else {
                refill(unpacked);
            }
        }
        return (int) Math.max(0, Math.min(wanted, bufferStart + filled - position));
    }

    private void refill(int wanted) throws IOException {
        bufferStart = position;
        filled = 0;
        if (position > Long.MAX_VALUE - BUFFER_SIZE) {
            return;
        }
        ByteBuffer target = ByteBuffer.wrap(buffer);
        while (filled < wanted && channel.read(target, position + filled) > 0) {
            filled = target.position();
        }
    }

    private void refill(InputStream content) throws IOException {
        if (position < bufferStart) {
            throw new InputException("is packed, and its header does not lie in order; unpack it first");
        }
        long passed = position - bufferStart;
        int kept = (int) Math.max(0, filled - passed);
        System.arraycopy(buffer, filled - kept, buffer, 0, kept);
        try {
            content.skipNBytes(Math.max(0, passed - filled));
            filled = kept + content.readNBytes(buffer, kept, BUFFER_SIZE - kept);
        } catch (EOFException e) {
            throw cutOff();
        }
        bufferStart = position;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (unpacked != null) {
                unpacked.close();
            }
        }
    }
}
