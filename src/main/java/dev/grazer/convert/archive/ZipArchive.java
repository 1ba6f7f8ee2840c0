package dev.grazer.convert.archive;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * An open ZIP file. The sizes that it states are held against the {@link ArchiveLimits} when it is opened, and no entry
 * yields more than it states. Every fault, also one while an entry is read, is an {@link InputException} that names the
 * file.
 */
public final class ZipArchive implements Closeable {
    private final UserFile file;
    private final ZipFile zip;
    private final ArchiveLimits limits;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byName = new HashMap<>();

    private ZipArchive(UserFile file, ZipFile zip, ArchiveLimits limits, ZipNames names) {
        this.file = file;
        this.zip = zip;
        this.limits = limits;
        for (ZipArchiveEntry stored : Collections.list(zip.getEntries())) {
            limits.spendBytes(stored.getSize());
            Entry entry = new Entry(stored, names.of(stored));
            entries.add(entry);
            byName.put(entry.name(), entry);
        }
    }

    public static ZipArchive open(UserFile file) {
        return open(file, new ZipNames(null, Warnings.IGNORE));
    }

    static ZipArchive open(UserFile file, ZipNames names) {
        ArchiveLimits limits = ArchiveLimits.of(file);
        try {
            SeekableByteChannel channel = Files.newByteChannel(file.path());
            try {
                return new ZipArchive(file, contents(channel, file), limits, names);
            } catch (InputException e) {
                channel.close();
                throw e.orAt(file.location());
            }
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
    }

    private static ZipFile contents(SeekableByteChannel channel, UserFile file) throws IOException {
        if (channel.size() == 0) {
            throw new InputException("not a ZIP archive: the file is empty");
        }
        try {
            return ZipFile.builder()
                    .setSeekableByteChannel(new EntryCountingChannel(channel))
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file.location(), "not a ZIP archive, or one that is cut off or damaged", e);
        }
    }

    /** All entries, folders included, in the archive's order. */
    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** The last entry with exactly this name. */
    public Optional<Entry> entry(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    ArchiveLimits limits() {
        return limits;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** A file or folder in the archive. */
    public final class Entry implements ArchiveMember {
        private final ZipArchiveEntry stored;
        private final String name;

        private Entry(ZipArchiveEntry stored, String name) {
            this.stored = stored;
            this.name = name;
        }

        /** The name as stored, but for the backslashes that some Windows programs write. It is no safe path. */
        @Override
        public String name() {
            return name;
        }

        /** What messages call the entry: its path through the archive. */
        @Override
        public String shown() {
            return file.shown() + "/" + Messages.oneLine(name);
        }

        @Override
        public boolean isDirectory() {
            return name.endsWith("/");
        }

        /** The unpacked content. The checksum is compared once all of it has been read. */
        @Override
        public InputStream open() {
            SourceLocation where = SourceLocation.of(shown());
            try {
                return new EntryStream(ZipMethods.decode(zip, stored, where), stored, where);
            } catch (IOException | RuntimeException e) {
                throw EntryStream.damaged(where, e);
            }
        }
    }
}
