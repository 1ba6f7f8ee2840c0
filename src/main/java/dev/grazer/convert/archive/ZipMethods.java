package dev.grazer.convert.archive;

import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.SourceLocation;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;

/** The ways in which a ZIP entry can be packed. */
final class ZipMethods {
    private static final int STORED = 0;
    private static final int DEFLATE = 8;
    private static final int DEFLATE64 = 9;
    private static final int BZIP2 = 12;
    private static final int LZMA = 14;
    private static final int XZ = 95;

    private ZipMethods() {}

    static InputStream decode(ZipFile zip, ZipArchiveEntry entry, SourceLocation where) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new InputException(where, "is encrypted; pack it again without a password");
        }
        return switch (entry.getMethod()) {
            case STORED, DEFLATE, DEFLATE64, BZIP2 -> zip.getInputStream(entry);
            case LZMA -> Lzma.plain(new BufferedInputStream(zip.getRawInputStream(entry)), entry.getSize(), where);
            case XZ -> Lzma.xz(new BufferedInputStream(zip.getRawInputStream(entry)));
            default ->
                throw new InputException(
                        where,
                        "is packed with the unsupported method " + entry.getMethod() + "; pack it again with deflate");
        };
    }

    /** These decoders reserve as much memory as the data ask for. */
    private static final class Lzma {
        private static final Limit MEMORY = new Limit("archive-decoder-bytes", 100L << 20);

        static InputStream plain(InputStream packed, long size, SourceLocation where) throws IOException {
            DataInputStream header = new DataInputStream(packed);
            header.skipNBytes(4); // The packer's version, and the length of the next two fields.
            byte properties = header.readByte();
            long dictionary = Math.min(Integer.toUnsignedLong(Integer.reverseBytes(header.readInt())), size);
            if (dictionary > MEMORY.intValue()) {
                throw MEMORY.exceeded("bytes of memory are needed to unpack it").orAt(where);
            }
            LZMAInputStream content = new LZMAInputStream(packed, size, properties, (int) dictionary);
            content.enableRelaxedEndCondition();
            return content;
        }

        static InputStream xz(InputStream packed) throws IOException {
            return new XZInputStream(packed, MEMORY.intValue() / 1024);
        }
    }
}
