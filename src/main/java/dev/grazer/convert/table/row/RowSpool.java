package dev.grazer.convert.table.row;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps rows compactly, to be read again once their columns are typed. All but the last block go to a temporary file. */
public final class RowSpool implements Closeable {
    private static final int BLOCK_BYTES = 1 << 18;

    private final RowEncoder block = new RowEncoder();
    private final List<Integer> storedSizes = new ArrayList<>();
    private @Nullable FileChannel stored;

    public void add(Row row) {
        block.write(row);
        if (block.size() >= BLOCK_BYTES) {
            storeBlock();
        }
    }

    /** The rows from the start. None may be added any more. */
    public Rows rows() {
        return new Replay();
    }

    @Override
    public void close() throws IOException {
        if (stored != null) {
            stored.close();
        }
    }

    private void storeBlock() {
        try {
            if (stored == null) {
                stored = FileChannel.open(Files.createTempFile("grazer-table", ".rows"), READ, WRITE, DELETE_ON_CLOSE);
            }
            ByteBuffer bytes = block.bytes();
            while (bytes.hasRemaining()) {
                stored.write(bytes);
            }
        } catch (IOException e) {
            throw new GrazerException(
                    "a large table needs room in the temporary folder " + System.getProperty("java.io.tmpdir") + ": "
                            + InputException.reason(e),
                    e);
        }
        storedSizes.add(block.size());
        block.clear();
    }

    private final class Replay implements Rows {
        private ByteBuffer bytes = ByteBuffer.allocate(0);
        private int blocksRead;
        private long position;

        @Override
        public @Nullable Row next() throws IOException {
            if (!bytes.hasRemaining() && blocksRead <= storedSizes.size()) {
                bytes = blocksRead < storedSizes.size() ? load(storedSizes.get(blocksRead)) : block.bytes();
                blocksRead++;
            }
            return bytes.hasRemaining() ? RowEncoder.read(bytes) : null;
        }

        private ByteBuffer load(int size) throws IOException {
            ByteBuffer loaded = ByteBuffer.allocate(size);
            while (loaded.hasRemaining()) {
                if (Objects.requireNonNull(stored).read(loaded, position + loaded.position()) < 0) {
                    throw new EOFException("its temporary copy ends too early");
                }
            }
            position += size;
            return loaded.flip();
        }
    }
}
