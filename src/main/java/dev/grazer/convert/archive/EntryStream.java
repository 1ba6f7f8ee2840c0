package dev.grazer.convert.archive;

import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** An entry's content, held to the size and checksum that the archive states. */
final class EntryStream extends WatchedStream {
    private final SourceLocation where;
    private final long statedChecksum;
    private final CRC32 checksum = new CRC32();
    private long left;

    EntryStream(InputStream content, ZipEntry entry, SourceLocation where) {
        super(content);
        this.where = where;
        this.statedChecksum = entry.getCrc();
        this.left = entry.getSize();
    }

    /** The decoders answer some damage with unchecked exceptions. */
    static InputException damaged(SourceLocation where, Exception failure) {
        if (failure instanceof InputException fault) {
            return fault;
        }
        return failure instanceof IOException io && !(io instanceof EOFException)
                ? damaged(where, InputException.reason(io), failure)
                : damaged(where, "its packed data make no sense", failure);
    }

    private static InputException damaged(SourceLocation where, String sign, @Nullable Exception failure) {
        return new InputException(where, "is damaged: " + sign, failure);
    }

    @Override
    public int read(byte[] bytes, int start, int length) {
        try {
            int count = super.read(bytes, start, length);
            if (count < 0 && left > 0) {
                throw damaged(where, "it is shorter than the archive states", null);
            }
            return count;
        } catch (IOException | RuntimeException e) {
            throw damaged(where, e);
        }
    }

    /** The checksum is compared with the last byte, since a parser may never ask for more. */
    @Override
    void passed(byte[] bytes, int start, int count) {
        left -= count;
        if (left < 0) {
            throw damaged(where, "it is longer than the archive states", null);
        }
        checksum.update(bytes, start, count);
        if (left == 0 && checksum.getValue() != statedChecksum) {
            throw damaged(where, "its checksum is wrong", null);
        }
    }
}
