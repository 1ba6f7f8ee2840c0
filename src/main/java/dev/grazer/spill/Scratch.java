package dev.grazer.spill;

import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Memory for data that grows with a crawl. It comes from the heap up to a budget, and after that from a temporary file
 * that the system pages in and out. One thread uses it at a time, and nothing of it may be used once it is closed.
 */
public final class Scratch implements AutoCloseable {
    static final int PAGE_BYTES = 1 << 16;

    private static final Limit HEAP_BYTES = new Limit("staging-bytes", 32L << 20);
    private static final int BYTES_MAPPED_AT_ONCE = 16 << 20;
    private static final int WRITTEN_AT_ONCE = 1 << 20;

    private final Deque<ByteBuffer> free = new ArrayDeque<>();
    private final byte[] zeros = new byte[PAGE_BYTES];
    private long heapLeft = HEAP_BYTES.value();
    private @Nullable FileChannel file;
    private ByteBuffer mapped = ByteBuffer.allocate(0);

    /** A page of zeros. */
    ByteBuffer page() {
        ByteBuffer page = free.poll();
        if (page != null) {
            return page.put(0, zeros);
        }
        if (heapLeft >= PAGE_BYTES) {
            heapLeft -= PAGE_BYTES;
            return ByteBuffer.allocate(PAGE_BYTES).order(ByteOrder.nativeOrder());
        }
        if (!mapped.hasRemaining()) {
            mapped = mapMore();
        }
        page = mapped.slice(mapped.position(), PAGE_BYTES);
        mapped.position(mapped.position() + PAGE_BYTES);
        return page.order(ByteOrder.nativeOrder());
    }

    void release(ByteBuffer page) {
        free.push(page);
    }

    private ByteBuffer mapMore() {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("grazer-", ".staged"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            long start = file.size();
            // Written first, since a full disk under a mapped page would end the process with no message.
            ByteBuffer block = ByteBuffer.allocate(WRITTEN_AT_ONCE);
            for (long at = start; at < start + BYTES_MAPPED_AT_ONCE; ) {
                at += file.write(
                        block.clear().limit((int) Math.min(WRITTEN_AT_ONCE, start + BYTES_MAPPED_AT_ONCE - at)), at);
            }
            return file.map(FileChannel.MapMode.READ_WRITE, start, BYTES_MAPPED_AT_ONCE);
        } catch (IOException e) {
            throw new GrazerException(
                    System.getProperty("java.io.tmpdir") + ": cannot hold the records of this large crawl: "
                            + InputException.reason(e) + "; choose another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR",
                    e);
        }
    }

    @Override
    public void close() {
        try (FileChannel open = file) {
            if (open != null) {
                // Or else the disk would be free only once the collector has found the pages.
                open.truncate(0);
            }
        } catch (IOException stillMapped) {
            // Windows refuses that, and deletes the file when the pages are collected.
        } finally {
            file = null;
        }
    }
}
