package dev.grazer.spill;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Numbered runs of bytes, in {@link Scratch} memory. */
public final class ByteRows {
    private final Scratch scratch;
    private final List<ByteBuffer> pages = new ArrayList<>();
    private final LongColumn ends;
    private long length;

    public ByteRows(Scratch scratch) {
        this.scratch = scratch;
        ends = new LongColumn(scratch);
    }

    public int size() {
        return ends.size();
    }

    /** Returns the number of the new row. */
    public int add(ByteWriter content) {
        for (int done = 0; done < content.length(); ) {
            int offset = (int) (length % Scratch.PAGE_BYTES);
            if (offset == 0) {
                pages.add(scratch.page());
            }
            int part = Math.min(content.length() - done, Scratch.PAGE_BYTES - offset);
            pages.get(pages.size() - 1).put(offset, content.buffer(), done, part);
            done += part;
            length += part;
        }
        ends.add(length);
        return ends.size() - 1;
    }

    public byte[] get(int row) {
        long start = row == 0 ? 0 : ends.get(row - 1);
        byte[] bytes = new byte[(int) (ends.get(row) - start)];
        for (int done = 0; done < bytes.length; ) {
            int offset = (int) ((start + done) % Scratch.PAGE_BYTES);
            int part = Math.min(bytes.length - done, Scratch.PAGE_BYTES - offset);
            pages.get((int) ((start + done) / Scratch.PAGE_BYTES)).get(offset, bytes, done, part);
            done += part;
        }
        return bytes;
    }
}
