package dev.grazer.convert.header.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.convert.header.HeaderInput;
import dev.grazer.convert.header.HeaderValues;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * The stream that the TIFF library reads. The library passes over damage in silence and allocates what a tag's count
 * says, so this turns a place beyond the end, or a count beyond the limit, into a fault that it does not catch.
 */
final class StrictTiffStream extends ImageInputStreamImpl {
    /** Memory for each item that a tag counts, be it a byte or a fraction. */
    private static final int[] COST_BY_TYPE = {0, 1, 1, 16, 16, 48, 1, 1, 16, 16, 48, 16, 16, 16, 0, 0, 16, 16, 16};

    /** What the fields of one tag cost; the next tag is not begun without that. */
    private static final int TAG_COST = 256;

    private static final int TEXT_TYPE = 2;

    private final HeaderInput input;
    private final long start;
    private final long size;
    private final Map<String, String> mendedTexts = new HashMap<>();
    private int typeBeforeCount;
    private int lastType;
    private long lastOffset;
    private boolean isSpent;

    /** The TIFF structure starts at the input's position, and has at most this size. */
    StrictTiffStream(HeaderInput input, long size) {
        this.input = input;
        this.start = input.position();
        this.size = size;
    }

    /** Whether the pages ended with a link to one that was read already. */
    boolean endsInCircle() {
        return lastOffset != 0 && !isSpent;
    }

    /** Whether the pages ended because the limit was reached. */
    boolean isSpent() {
        return isSpent;
    }

    /** The library takes every text for UTF-8. Older microscopes write µ and ° in Latin-1. */
    String mended(String text) {
        return mendedTexts.isEmpty() ? text : mendedTexts.getOrDefault(text, text);
    }

    @Override
    public void setByteOrder(ByteOrder order) {
        super.setByteOrder(order);
        input.order(order);
    }

    @Override
    public void seek(long place) throws IOException {
        if (place < 0 || place > size) {
            throw input.damaged("a tag points outside its block");
        }
        streamPos = place;
        typeBeforeCount = 0;
    }

    @Override
    public int read() throws IOException {
        return (int) number(1);
    }

    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
        advance(count);
        System.arraycopy(input.bytes(count), 0, bytes, offset, count);
        return count;
    }

    @Override
    public void readFully(byte[] bytes) throws IOException {
        readFully(bytes, 0, bytes.length);
        if (lastType != TEXT_TYPE) {
            return;
        }
        int allBits = 0;
        for (int i = 0; i < bytes.length; i++) {
            allBits |= bytes[i];
            if (i > 0 && bytes[i - 1] == 0 && bytes[i] != 0) {
                // The library makes a text of each piece between NULs.
                input.spend(4 * HeaderInput.VALUE_COST);
            }
        }
        if (allBits < 0) {
            String[] misread = new String(bytes, UTF_8).split("\0", -1);
            String[] meant = HeaderValues.text(bytes).split("\0", -1);
            for (int i = 0; i < meant.length; i++) {
                mendedTexts.put(misread[i], meant[i]);
            }
        }
    }

    /** There is nothing to free, and the inherited method would make the collector keep each stream for a finalizer. */
    @Override
    @SuppressWarnings({"deprecation", "removal", "Finalize"})
    protected void finalize() {}

    @Override
    public int readUnsignedShort() throws IOException {
        return (int) number(2);
    }

    /** The library reads a tag's type so, and its count right after. */
    @Override
    public short readShort() throws IOException {
        typeBeforeCount = (int) number(2);
        lastType = typeBeforeCount;
        return (short) lastType;
    }

    @Override
    public long readUnsignedInt() throws IOException {
        return countOrOffset(4);
    }

    @Override
    public long readLong() throws IOException {
        return countOrOffset(8);
    }

    private long countOrOffset(int width) throws IOException {
        int type = typeBeforeCount;
        lastOffset = number(width);
        if (type > 0 && type < COST_BY_TYPE.length) {
            if (lastOffset < 0 || lastOffset >= Integer.MAX_VALUE) {
                throw input.damaged("a tag counts " + Long.toUnsignedString(lastOffset) + " values");
            }
            long cost = lastOffset * COST_BY_TYPE[type];
            if (!input.affords(2 * cost + TAG_COST)) {
                // A count that the file cannot hold is a lie, and not a reason to list fewer pages.
                input.seek(start + lastOffset);
                isSpent = true;
                throw new EOFException();
            }
            input.spend(cost);
        }
        return lastOffset;
    }

    private long number(int width) throws IOException {
        advance(width);
        return input.unsigned(width);
    }

    /** The library ends the list of pages at an {@link EOFException}, and keeps those that are whole. */
    private void advance(int count) throws IOException {
        isSpent |= !input.affords((long) count + TAG_COST);
        if (isSpent) {
            throw new EOFException();
        }
        input.seek(start + streamPos);
        seek(streamPos + count);
    }
}
