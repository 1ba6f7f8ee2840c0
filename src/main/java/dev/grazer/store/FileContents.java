package dev.grazer.store;

import dev.grazer.text.InputException;
import dev.grazer.text.PrivateFiles;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of uploaded Files, in the folder of the embedded store. Each is named by its File's id and its checksum, so
 * no path that a client chose ever reaches the file system.
 */
public final class FileContents {
    private static final Pattern CHECKSUM = Pattern.compile("[0-9a-f]{128}");
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);
    private static final int FILES_IN_A_FOLDER = 1_000;

    private final UserFile root;
    private final Path incoming;

    /**
     * Bytes that have arrived, and belong to no File yet.
     *
     * @param checksum their SHA-512, in lower-case hexadecimal
     */
    public record Upload(Path file, long size, String checksum) {}

    public FileContents(UserFile storeFolder) {
        this.root = storeFolder.child(storeFolder.path().resolve("files"));
        this.incoming = root.path().resolve("incoming");
    }

    /** Writes a stream to the disk. The caller discards the result in the end, whether or not it was kept. */
    public Upload receive(InputStream bytes) {
        attempt(() -> PrivateFiles.createFolder(root.path()));
        Path file = attempt(() -> Files.createTempFile(Files.createDirectories(incoming), null, null));
        Upload upload = null;
        try {
            upload = attempt(() -> copy(bytes, file));
            return upload;
        } finally {
            if (upload == null) {
                attempt(() -> Files.deleteIfExists(file));
            }
        }
    }

    /** Makes an upload a content of a File. Its earlier contents stay. */
    public void keep(Upload upload, long fileId) {
        attempt(() -> {
            Path folder = Files.createDirectories(folderOf(fileId));
            return Files.move(upload.file(), folder.resolve(upload.checksum()), StandardCopyOption.ATOMIC_MOVE);
        });
    }

    public void discard(Upload upload) {
        attempt(() -> Files.deleteIfExists(upload.file()));
    }

    /** Where a content lies; empty if it was never uploaded. A cfood can give a File any text as its checksum. */
    public Optional<Path> find(long fileId, @Nullable String checksum) {
        return Optional.ofNullable(checksum)
                .filter(CHECKSUM.asMatchPredicate())
                .map(folderOf(fileId)::resolve)
                .filter(Files::isRegularFile);
    }

    /** Removes every content of a File. */
    public void remove(long fileId) {
        attempt(() -> {
            for (Path content : entries(folderOf(fileId))) {
                Files.deleteIfExists(content);
            }
            return Files.deleteIfExists(folderOf(fileId));
        });
    }

    /** Removes what a server was receiving when it was killed. Recent files may be those of one that still runs. */
    public void removeAbandoned() {
        long cutoff = Instant.now().minus(ABANDONED_AFTER).toEpochMilli();
        for (Path file : attempt(() -> entries(incoming))) {
            if (file.toFile().lastModified() < cutoff) {
                attempt(() -> Files.deleteIfExists(file));
            }
        }
    }

    private Path folderOf(long fileId) {
        return root.path().resolve(Long.toString(fileId / FILES_IN_A_FOLDER)).resolve(Long.toString(fileId));
    }

    private static Upload copy(InputStream bytes, Path file) throws IOException {
        MessageDigest digest = sha512();
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            long size = new DigestInputStream(bytes, digest).transferTo(Channels.newOutputStream(channel));
            channel.force(true);
            return new Upload(file, size, HexFormat.of().formatHex(digest.digest()));
        }
    }

    private static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    /** Reads a file for its size and its checksum. */
    public static Upload measure(Path file) throws IOException {
        MessageDigest digest = sha512();
        try (InputStream content = new DigestInputStream(Files.newInputStream(file), digest)) {
            long size = content.transferTo(OutputStream.nullOutputStream());
            return new Upload(file, size, HexFormat.of().formatHex(digest.digest()));
        }
    }

    private static MessageDigest sha512() {
        try {
            return MessageDigest.getInstance("SHA-512");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @FunctionalInterface
    private interface Step<T> {
        T run() throws IOException;
    }

    private <T> T attempt(Step<T> step) {
        try {
            return step.run();
        } catch (IOException e) {
            throw new StoreException(root.shown() + ": cannot be written: " + InputException.reason(e), e);
        }
    }
}
