package dev.grazer.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Decodes text files however they were saved, and whatever the locale. */
public final class TextFiles {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final Limit SIZE = new Limit("text-file-bytes", 256L << 20);
    private static final String READ_WHOLE = "a file of this kind is read as a whole";
    private static final int ONE_READ_BYTES = 1 << 16;
    private static final char REPLACEMENT_CHARACTER = 0xFFFD;

    // UTF-32LE comes before UTF-16LE, whose mark it starts with.
    private static final List<ByteOrderMark> MARKS = List.of(
            new ByteOrderMark(UTF_8),
            new ByteOrderMark(Charset.forName("UTF-32LE")),
            new ByteOrderMark(Charset.forName("UTF-32BE")),
            new ByteOrderMark(UTF_16LE),
            new ByteOrderMark(UTF_16BE));

    private TextFiles() {}

    /** The first bytes of a file that state its encoding. */
    public static final class ByteOrderMark {
        private final Charset charset;
        private final byte[] bytes;

        private ByteOrderMark(Charset charset) {
            this.charset = charset;
            this.bytes = "\uFEFF".getBytes(charset);
        }

        /** The mark that these bytes start with. */
        public static Optional<ByteOrderMark> of(byte[] start) {
            for (ByteOrderMark mark : MARKS) {
                if (start.length >= mark.length()
                        && Arrays.equals(mark.bytes, 0, mark.length(), start, 0, mark.length())) {
                    return Optional.of(mark);
                }
            }
            return Optional.empty();
        }

        public Charset charset() {
            return charset;
        }

        public int length() {
            return bytes.length;
        }
    }

    /** The whole text, without a byte order mark and with LF for every line end. */
    public static String read(UserFile file, Warnings warnings) {
        return readUpTo(Long.MAX_VALUE, file, warnings).orElseThrow();
    }

    /** As {@link #read(UserFile, Warnings)}; empty if the file has more bytes. */
    public static Optional<String> readUpTo(long mostBytes, UserFile file, Warnings warnings) {
        try (SeekableByteChannel channel = Files.newByteChannel(file.path())) {
            long size = channel.size();
            if (size > mostBytes) {
                return Optional.empty();
            }
            if (size > SIZE.intValue()) {
                throw SIZE.exceeded("bytes in a text file").orAt(file.location());
            }
            if (size > Heap.size() / 4) {
                throw Heap.tooSmallFor(file.location(), READ_WHOLE);
            }
            return Optional.of(decode(bytes(channel, (int) size), file.location(), warnings));
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
    }

    /** Like {@link #read(UserFile, Warnings)}, for content whose size is not known. The caller closes the stream. */
    public static String read(InputStream content, SourceLocation file, Warnings warnings) throws IOException {
        // Decoding takes several times the bytes, and running out of memory would not name the file.
        long room = Heap.size() / 8;
        byte[] bytes = content.readNBytes((int) Math.min(SIZE.intValue(), room));
        if (content.read() >= 0) {
            throw room < SIZE.intValue()
                    ? Heap.tooSmallFor(file, READ_WHOLE)
                    : SIZE.exceeded("bytes in a text file").orAt(file);
        }
        return decode(bytes, file, warnings);
    }

    /** Asking for one byte more than the size shows the file's end without a second call. A pipe has no size. */
    private static byte[] bytes(SeekableByteChannel channel, int size) throws IOException {
        byte[] start = new byte[Math.min(size, ONE_READ_BYTES) + 1];
        int read = Math.max(channel.read(ByteBuffer.wrap(start)), 0);
        if (read == size && read < start.length) {
            return Arrays.copyOf(start, size);
        }
        return new SequenceInputStream(new ByteArrayInputStream(start, 0, read), Channels.newInputStream(channel))
                .readAllBytes();
    }

    /** Like {@link #read}, for bytes that are already in memory. */
    public static String decode(byte[] bytes, SourceLocation file, Warnings warnings) {
        Optional<ByteOrderMark> mark = ByteOrderMark.of(bytes);
        String text = mark.isPresent() ? decodeMarked(bytes, mark.get(), file) : decodeUnmarked(bytes, file, warnings);
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** For a name or a short text inside a binary file: UTF-8 if the bytes are valid as that, else Windows-1252. */
    public static String decodeLeniently(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        boolean isValid = text.indexOf(REPLACEMENT_CHARACTER) < 0
                || decodeStrictly(bytes, 0, UTF_8).isPresent();
        return isValid ? text : new String(bytes, WINDOWS_1252);
    }

    private static String decodeMarked(byte[] bytes, ByteOrderMark mark, SourceLocation file) {
        return decodeStrictly(bytes, mark.length(), mark.charset()).orElseThrow(() -> notAsMarked(mark, file));
    }

    static InputException notAsMarked(ByteOrderMark mark, SourceLocation file) {
        return new InputException(
                file, "is marked as " + mark.charset() + " but is not valid; it may be cut off or damaged");
    }

    private static String decodeUnmarked(byte[] bytes, SourceLocation file, Warnings warnings) {
        // The lenient decoder is much faster, and only its replacement character can stand for a bad byte.
        String text = new String(bytes, UTF_8);
        refuseNul(text, file);
        if (text.indexOf(REPLACEMENT_CHARACTER) < 0
                || decodeStrictly(bytes, 0, UTF_8).isPresent()) {
            return text;
        }
        return new String(bytes, insteadOfUtf8(file, warnings));
    }

    static void refuseNul(String text, SourceLocation file) {
        if (text.indexOf('\0') >= 0) {
            throw new InputException(
                    file, "holds NUL bytes: it is no text file, or UTF-16 without a byte order mark; save it as UTF-8");
        }
    }

    static Charset insteadOfUtf8(SourceLocation file, Warnings warnings) {
        warnings.warn(file, "is not valid UTF-8, so it is read as Windows-1252");
        return WINDOWS_1252;
    }

    private static Optional<String> decodeStrictly(byte[] bytes, int start, Charset charset) {
        try {
            return Optional.of(charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, bytes.length - start))
                    .toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
