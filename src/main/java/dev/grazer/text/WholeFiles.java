package dev.grazer.text;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes files that a crash or a power cut leaves either as they were, or complete. */
public final class WholeFiles {
    private WholeFiles() {}

    /** Writes what a file is to hold, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Makes the file or replaces it. The caller keeps other writers out. */
    public static void write(Path file, Content content) throws IOException {
        replace(file, file.resolveSibling(file.getFileName() + ".new"), content);
    }

    /** The same, for a file that only its owner may read. A file that is replaced keeps its owner. */
    public static void writePrivately(Path file, Content content) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "draft", null);
        replace(file, draft, out -> {
            content.writeTo(out);
            if (Files.exists(file)) {
                // Or else a change by root would shut out a service.
                Files.setOwner(draft, Files.getOwner(file));
            }
        });
    }

    private static void replace(Path file, Path draft, Content content) throws IOException {
        try {
            try (FileChannel channel = FileChannel.open(draft, CREATE, TRUNCATE_EXISTING, WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
