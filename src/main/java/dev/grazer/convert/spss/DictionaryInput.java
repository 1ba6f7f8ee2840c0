package dev.grazer.convert.spss;

import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The bytes between the header and the cases. Sizes come from the file, so they are checked before they are used. */
final class DictionaryInput {
    private static final Limit KEPT_BYTES = new Limit("spss-dictionary-bytes", 32L << 20);

    private final InputStream bytes;
    private final ByteOrder order;
    private final long fileSize;
    private long position = Header.SIZE;
    private long allowance = KEPT_BYTES.intValue();

    DictionaryInput(InputStream bytes, ByteOrder order, long fileSize) {
        this.bytes = bytes;
        this.order = order;
        this.fileSize = fileSize;
    }

    ByteOrder order() {
        return order;
    }

    long position() {
        return position;
    }

    int integer() throws IOException {
        return ByteBuffer.wrap(bytes(Integer.BYTES)).order(order).getInt();
    }

    /** A number of bytes or things. */
    int count() throws IOException {
        int count = integer();
        if (count < 0) {
            throw SpssFile.damaged("a size at byte " + (position - Integer.BYTES) + " is negative");
        }
        return count;
    }

    byte[] bytes(long count) throws IOException {
        advance(count);
        allowance -= count;
        if (allowance < 0) {
            throw KEPT_BYTES.exceeded("bytes of variables and labels");
        }
        byte[] read = bytes.readNBytes((int) count);
        if (read.length < count) {
            throw cutOff();
        }
        return read;
    }

    void skip(long count) throws IOException {
        advance(count);
        bytes.skipNBytes(count);
    }

    private void advance(long count) {
        if (count > fileSize - position) {
            throw cutOff();
        }
        position += count;
    }

    private static InputException cutOff() {
        return new InputException("is cut off or damaged: it ends in the description of its variables");
    }
}
