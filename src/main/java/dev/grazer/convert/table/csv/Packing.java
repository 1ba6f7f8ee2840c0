package dev.grazer.convert.table.csv;

import dev.grazer.convert.archive.ArchiveLimits;
import dev.grazer.convert.archive.ZipArchive;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.UserFile;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Unpacks a table whose name says that it is compressed. */
final class Packing {
    /** What an xz file may ask for; the strongest preset needs 65 MiB. */
    private static final int MOST_KIBIBYTES_FOR_UNPACKING = 96 << 10;

    private static final Map<String, String> COMPRESSIONS = Map.of(".gz", "gz", ".bz2", "bzip2", ".xz", "xz");

    private Packing() {}

    static InputStream open(UserFile file) throws IOException {
        String name = Names.fold(file.shown());
        String extension = name.substring(Math.max(name.lastIndexOf('.'), 0));
        if (extension.equals(".zip")) {
            return onlyMember(file);
        }
        InputStream stored = Files.newInputStream(file.path());
        String compression = COMPRESSIONS.get(extension);
        return compression == null ? stored : Compressed.open(file, stored, compression);
    }

    private static InputStream onlyMember(UserFile file) throws IOException {
        ZipArchive archive = ZipArchive.open(file);
        try {
            List<ZipArchive.Entry> members = archive.entries().stream()
                    .filter(entry -> !entry.isDirectory() && !entry.name().startsWith("__MACOSX/"))
                    .toList();
            if (members.size() != 1) {
                throw new InputException(
                        file.location(),
                        "holds " + Messages.count(members.size(), "file")
                                + ", but a zipped table must be the only one; ZipFile opens such archives");
            }
            return new FilterInputStream(members.get(0).open()) {
                @Override
                public void close() throws IOException {
                    try (archive) {
                        super.close();
                    }
                }
            };
        } catch (InputException e) {
            archive.close();
            throw e;
        }
    }

    /** A class of its own, so that the libraries load only for a compressed file. */
    private static final class Compressed extends InputStream {
        private final UserFile file;
        private final InputStream unpacked;

        private Compressed(UserFile file, InputStream unpacked) {
            this.file = file;
            this.unpacked = unpacked;
        }

        static InputStream open(UserFile file, InputStream stored, String compression) throws IOException {
            try {
                InputStream unpacked = new CompressorStreamFactory(true, MOST_KIBIBYTES_FOR_UNPACKING)
                        .createCompressorInputStream(compression, new BufferedInputStream(stored));
                return ArchiveLimits.of(file).bound(new Compressed(file, unpacked));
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
