package dev.grazer.cli;

import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Holds output back until it is known to be complete. What outgrows a small buffer goes to a temporary file. */
final class OutputSpool extends OutputStream {
    private static final int BUFFER_BYTES = 1 << 20;

    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private @Nullable SeekableByteChannel file;

    @Override
    public void write(int oneByte) {
        buffer.write(oneByte);
    }

    @Override
    public void write(byte[] bytes, int start, int length) {
        buffer.write(bytes, start, length);
        if (buffer.size() >= BUFFER_BYTES) {
            spill();
        }
    }

    private void spill() {
        try {
            if (file == null) {
                file = Files.newByteChannel(
                        Files.createTempFile("grazer-", ".out"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            buffer.writeTo(Channels.newOutputStream(file));
            buffer.reset();
        } catch (IOException e) {
            throw new GrazerException(
                    System.getProperty("java.io.tmpdir") + ": cannot hold the output: " + InputException.reason(e)
                            + "; choose another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR",
                    e);
        }
    }

    void copyTo(OutputStream out) throws IOException {
        if (file != null) {
            ByteBuffer block = ByteBuffer.allocate(BUFFER_BYTES);
            for (file.position(0); file.read(block.clear()) > 0; ) {
                out.write(block.array(), 0, block.position());
            }
        }
        buffer.writeTo(out);
        out.flush();
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
