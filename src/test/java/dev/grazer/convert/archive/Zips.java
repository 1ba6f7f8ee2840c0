package dev.grazer.convert.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Builds ZIP files, sound ones and others. */
final class Zips {
    static final int FLAGS = 8;
    static final int METHOD = 10;
    static final int CHECKSUM = 16;
    static final int SIZE = 24;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes);

    Zips with(String name, String content) {
        return with(name, content.getBytes(UTF_8));
    }

    Zips with(String name, byte[] content) {
        return with(name, content, entry -> entry.setUnixMode(0644));
    }

    Zips with(String name, byte[] content, Consumer<ZipArchiveEntry> settings) {
        ZipArchiveEntry entry = new ZipArchiveEntry(name) {
            @Override
            public String getName() {
                return name;
            }
        };
        entry.setTime(0);
        settings.accept(entry);
        try {
            zip.putArchiveEntry(entry);
            zip.write(content);
            zip.closeArchiveEntry();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    Zips withPacked(String name, byte[] content, int method, byte[] packed) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setTime(0);
        entry.setMethod(method);
        entry.setCrc(checksum.getValue());
        entry.setSize(content.length);
        entry.setCompressedSize(packed.length);
        zip.addRawArchiveEntry(entry, new ByteArrayInputStream(packed));
        return this;
    }

    Zips unflaggedIn(String charset) {
        zip.setEncoding(charset);
        zip.setUseLanguageEncodingFlag(false);
        return this;
    }

    byte[] bytes() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The archive, with four bytes of the first entry in its table of contents overwritten. */
    byte[] stating(int field, int value) {
        byte[] changed = bytes();
        ByteBuffer archive = ByteBuffer.wrap(changed).order(ByteOrder.LITTLE_ENDIAN);
        int contents = archive.getInt(archive.limit() - 6);
        archive.putInt(contents + field, value);
        return changed;
    }
}
