package dev.grazer.convert.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.grazer.text.Heap;
import dev.grazer.text.InputException;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Optional;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Reads files through gzip, bzip2 and xz, within the {@link ArchiveLimits}. */
public final class PackedFiles {
    /** What an xz file may ask for; the strongest preset needs 65 MiB. */
    private static final int MOST_KIBIBYTES_FOR_UNPACKING = 96 << 10;

    private static final int SIGNATURE_SIZE = 6;

    /** A way to pack one file. */
    public enum Compression {
        GZIP(".gz", "gz", "\u001f\u008b"),
        BZIP2(".bz2", "bzip2", "BZh"),
        XZ(".xz", "xz", "\u00fd7zXZ\0");

        private static final Compression[] ALL = values();

        private final String ending;
        private final String decoder;
        private final String signature;

        Compression(String ending, String decoder, String signature) {
            this.ending = ending;
            this.decoder = decoder;
            this.signature = signature;
        }

        public static Optional<Compression> ofName(String name) {
            for (Compression compression : ALL) {
                int length = compression.ending.length();
                if (name.regionMatches(true, name.length() - length, compression.ending, 0, length)) {
                    return Optional.of(compression);
                }
            }
            return Optional.empty();
        }

        public static Optional<Compression> ofContent(byte[] start) {
            String text = new String(start, 0, Math.min(start.length, SIGNATURE_SIZE), ISO_8859_1);
            for (Compression compression : values()) {
                if (text.startsWith(compression.signature)) {
                    return Optional.of(compression);
                }
            }
            return Optional.empty();
        }

        /** The unpacked content. Damage, and more content than the limits allow, is an {@link InputException}. */
        public InputStream open(UserFile file) throws IOException {
            return Unpacking.open(file, decoder);
        }
    }

    private PackedFiles() {}

    /** The content of a file, unpacked if it is named as a packed file and is one. Browsers unpack and keep the name. */
    public static InputStream open(UserFile file) throws IOException {
        return Compression.ofName(file.shown()).isPresent() ? openByContent(file) : Files.newInputStream(file.path());
    }

    /** The content of a file, unpacked if it starts like a packed file. */
    public static InputStream openByContent(UserFile file) throws IOException {
        Optional<Compression> compression;
        try (InputStream stored = Files.newInputStream(file.path())) {
            compression = Compression.ofContent(stored.readNBytes(SIGNATURE_SIZE));
        }
        return compression.isPresent() ? compression.get().open(file) : Files.newInputStream(file.path());
    }

    /** As {@link TextFiles#read}, for a file that may be packed. */
    public static String text(UserFile file, Warnings warnings) {
        if (Compression.ofName(file.shown()).isEmpty()) {
            return TextFiles.read(file, warnings);
        }
        try (InputStream content = openByContent(file)) {
            return TextFiles.read(content, file.location(), warnings);
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
    }

    /** As {@link #text}; empty if the file {@link #isLarge}. */
    public static Optional<String> textIfSmall(UserFile file, Warnings warnings) throws IOException {
        if (Compression.ofName(file.shown()).isEmpty()) {
            return TextFiles.readUpTo(Heap.largestWholeFile(), file, warnings);
        }
        return isLarge(file) ? Optional.empty() : Optional.of(text(file, warnings));
    }

    /** Whether the content, once unpacked, is so large that it had better be read piece by piece. */
    public static boolean isLarge(UserFile file) throws IOException {
        long largestWhole = Heap.largestWholeFile();
        if (Compression.ofName(file.shown()).isEmpty()) {
            return Files.size(file.path()) > largestWhole;
        }
        try (InputStream content = openByContent(file)) {
            content.skipNBytes(largestWhole + 1);
            return true;
        } catch (EOFException smaller) {
            return false;
        }
    }

    /** The name that a file has once it is unpacked. */
    public static String plainName(String name) {
        return name.substring(
                0,
                name.length()
                        - Compression.ofName(name)
                                .map(found -> found.ending.length())
                                .orElse(0));
    }

    /** A class of its own, so that the libraries load only for a packed file. */
    private static final class Unpacking extends InputStream {
        private final UserFile file;
        private final InputStream unpacked;

        private Unpacking(UserFile file, InputStream unpacked) {
            this.file = file;
            this.unpacked = unpacked;
        }

        static InputStream open(UserFile file, String decoder) throws IOException {
            InputStream stored = Files.newInputStream(file.path());
            try {
                InputStream unpacked = new CompressorStreamFactory(true, MOST_KIBIBYTES_FOR_UNPACKING)
                        .createCompressorInputStream(decoder, new BufferedInputStream(stored));
                return ArchiveLimits.of(file).bound(new Unpacking(file, unpacked));
            } catch (CompressorException | RuntimeException e) {
                stored.close();
                throw e instanceof InputException refusal ? refusal : damaged(file, e);
            }
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int start, int count) {
            try {
                return unpacked.read(bytes, start, count);
            } catch (IOException | RuntimeException e) {
                throw damaged(file, e);
            }
        }

        @Override
        public void close() throws IOException {
            unpacked.close();
        }

        private static InputException damaged(UserFile file, Exception cause) {
            return new InputException(
                    file.location(), "cannot be unpacked: it is cut off, damaged, or not what its name says", cause);
        }
    }
}
