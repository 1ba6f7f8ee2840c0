package dev.grazer.convert.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.grazer.element.TemporaryFolder;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks a tar file from front to back, within the {@link ArchiveLimits}. */
final class TarArchive {
    private static final int RECORD_SIZE = 512;

    /** The library holds a member's long name and extended attributes in memory, however large they claim to be. */
    private static final int LARGEST_HEADER = 1 << 20;

    private final UserFile file;
    private final ArchiveLimits limits;
    private final Unpacker unpacker;
    private final Warnings warnings;
    private final TarArchiveInputStream members;
    private boolean isInHeader;
    private long headerBytes;
    private boolean headerIsBlank;

    private TarArchive(UserFile file, InputStream content, TemporaryFolder folder, Warnings warnings) {
        this.file = file;
        this.warnings = warnings;
        limits = ArchiveLimits.of(file);
        limits.govern(folder.path());
        unpacker = new Unpacker(folder, limits, warnings);
        // Latin-1 keeps the bytes of a name, whose encoding tar does not state.
        members = new TarArchiveInputStream(watchingHeaders(content), ISO_8859_1.name());
    }

    static void unpack(UserFile file, TemporaryFolder folder, Warnings warnings) throws IOException {
        try (InputStream content = new BufferedInputStream(PackedFiles.openByContent(file))) {
            TarArchive tar = new TarArchive(file, content, folder, warnings);
            for (TarArchiveEntry entry = tar.next(); entry != null; entry = tar.next()) {
                tar.unpack(entry);
            }
            // The checksum of a packed file comes last.
            content.transferTo(OutputStream.nullOutputStream());
        }
    }

    private InputStream watchingHeaders(InputStream content) {
        return new WatchedStream(content) {
            @Override
            void passed(byte[] bytes, int start, int count) {
                if (isInHeader) {
                    headerBytes += count;
                    headerIsBlank &= IntStream.range(start, start + count).allMatch(i -> bytes[i] == 0);
                    if (headerBytes > LARGEST_HEADER) {
                        throw new InputException(file.location(), "is damaged: a member's header is larger than 1 MiB");
                    }
                }
            }
        };
    }

    /** The library takes a header that is cut off for the end of the archive, which a blank record must mark. */
    private @Nullable TarArchiveEntry next() {
        isInHeader = true;
        headerBytes = 0;
        headerIsBlank = true;
        try {
            TarArchiveEntry entry = members.getNextEntry();
            if (entry == null ? headerBytes < RECORD_SIZE || !headerIsBlank : !entry.isCheckSumOK()) {
                throw damaged(null);
            }
            return entry;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw damaged(e);
        } finally {
            isInHeader = false;
        }
    }

    private InputException damaged(@Nullable Throwable cause) {
        return new InputException(
                file.location(), "not a tar archive, or one that is empty, cut off or damaged", cause);
    }

    private void unpack(TarArchiveEntry entry) {
        TarMember member = new TarMember(entry);
        if (entry.isLink()) {
            unpacker.copy(decoded(entry.getLinkName()), member);
        } else if (entry.isSymbolicLink() || entry.isFIFO() || entry.isCharacterDevice() || entry.isBlockDevice()) {
            limits.spendEntry();
            warnings.warn(SourceLocation.of(member.shown()), "skipped: it is a symbolic link, a device or a pipe");
        } else {
            limits.spendBytes(entry.getRealSize());
            unpacker.unpack(member);
        }
    }

    /** A name from an extended header is decoded already. */
    private static String decoded(String name) {
        return ISO_8859_1.newEncoder().canEncode(name) ? TextFiles.decodeLeniently(name.getBytes(ISO_8859_1)) : name;
    }

    private final class TarMember implements ArchiveMember {
        private final TarArchiveEntry entry;

        TarMember(TarArchiveEntry entry) {
            this.entry = entry;
        }

        @Override
        public String name() {
            return decoded(entry.getName());
        }

        @Override
        public String shown() {
            return file.shown() + "/" + Messages.oneLine(name());
        }

        @Override
        public boolean isDirectory() {
            return entry.isDirectory();
        }

        @Override
        public InputStream open() {
            return new FilterInputStream(members) {
                @Override
                public int read(byte[] bytes, int start, int length) {
                    try {
                        return members.read(bytes, start, length);
                    } catch (IOException e) {
                        throw damaged(e);
                    }
                }

                /** The next member follows in the same stream. */
                @Override
                public void close() {}
            };
        }
    }
}
