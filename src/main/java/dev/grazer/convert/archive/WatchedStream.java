package dev.grazer.convert.archive;

import java.io.IOException;
import java.io.InputStream;

/** Shows a subclass every byte that is read or skipped. */
abstract class WatchedStream extends InputStream {
    private final InputStream source;

    WatchedStream(InputStream source) {
        this.source = source;
    }

    abstract void passed(byte[] bytes, int start, int count);

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int start, int length) throws IOException {
        int count = source.read(bytes, start, length);
        if (count > 0) {
            passed(bytes, start, count);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
