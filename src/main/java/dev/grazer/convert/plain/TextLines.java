package dev.grazer.convert.plain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.TextFiles;
import dev.grazer.text.TextFiles.ByteOrderMark;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, which may be packed. Each is decoded when it is asked for, so a header may be followed by
 * anything. Faults name the file and the line.
 */
final class TextLines implements Closeable {
    private static final Limit LENGTH = new Limit("text-line-characters", 16_000_000);
    private static final int LONGEST_MARK = 4;

    private final UserFile file;
    private final Warnings warnings;
    private final Reader text;
    private final boolean isMarked;
    private final int longest = LENGTH.intValue();
    private final char[] buffer = new char[8192];
    private int position;
    private int filled;
    private boolean afterCarriageReturn;
    private int number;

    TextLines(UserFile file, Warnings warnings) throws IOException {
        this.file = file;
        this.warnings = warnings;
        InputStream bytes = new BufferedInputStream(PackedFiles.open(file));
        try {
            bytes.mark(LONGEST_MARK);
            Optional<ByteOrderMark> mark = ByteOrderMark.of(bytes.readNBytes(LONGEST_MARK));
            bytes.reset();
            bytes.skipNBytes(mark.map(ByteOrderMark::length).orElse(0));
            isMarked = mark.isPresent();
            // Latin-1 keeps the bytes as they are, until a whole line tells its encoding.
            text = new InputStreamReader(
                    bytes, mark.map(ByteOrderMark::charset).orElse(ISO_8859_1).newDecoder());
        } catch (IOException | InputException e) {
            bytes.close();
            throw e;
        }
    }

    /** The number of the line that was read last, from 1. */
    int number() {
        return number;
    }

    /** The next line without its end, or null after the last. */
    @Nullable
    String next() throws IOException {
        StringBuilder line = new StringBuilder();
        while (position < filled || fill()) {
            if (afterCarriageReturn && buffer[position] == '\n') {
                position++;
            }
            afterCarriageReturn = false;
            int start = position;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            if (line.length() + position - start > longest) {
                throw LENGTH.exceeded("characters in a line").orAt(new SourceLocation(file.shown(), number + 1, 0));
            }
            line.append(buffer, start, position - start);
            if (position < filled) {
                afterCarriageReturn = buffer[position++] == '\r';
                return decoded(line.toString());
            }
        }
        return line.isEmpty() ? null : decoded(line.toString());
    }

    private boolean fill() throws IOException {
        try {
            filled = text.read(buffer);
        } catch (CharacterCodingException e) {
            throw new InputException(
                    file.location(),
                    "does not fit the encoding of its byte order mark; it may be cut off or damaged",
                    e);
        }
        position = 0;
        return filled > 0;
    }

    private String decoded(String line) {
        number++;
        try {
            return isMarked ? line : TextFiles.decode(line.getBytes(ISO_8859_1), file.location(), warnings);
        } catch (InputException e) {
            throw new InputException(new SourceLocation(file.shown(), number, 0), e.problem(), e);
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
