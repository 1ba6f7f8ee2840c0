package dev.grazer.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.TextFiles.ByteOrderMark;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/** A text that is decoded by the rules of {@link TextFiles}, but never held in memory. Line ends stay as they are. */
public final class LargeText {
    /** Opens the bytes, as often as it is asked. */
    @FunctionalInterface
    public interface Source {
        InputStream open() throws IOException;
    }

    private final Source source;
    private final Charset charset;
    private final int markLength;

    private LargeText(Source source, Charset charset, int markLength) {
        this.source = source;
        this.charset = charset;
        this.markLength = markLength;
    }

    /** Reads the bytes through, to learn their encoding. */
    public static LargeText of(Source source, SourceLocation file, Warnings warnings) throws IOException {
        Optional<ByteOrderMark> mark;
        try (InputStream in = source.open()) {
            mark = ByteOrderMark.of(in.readNBytes(4));
        }
        LargeText text = mark.map(found -> new LargeText(source, found.charset(), found.length()))
                .orElseGet(() -> new LargeText(source, UTF_8, 0));
        try (Reader strict = new InputStreamReader(text.bytes(), text.charset.newDecoder())) {
            char[] buffer = new char[1 << 16];
            for (int count = strict.read(buffer); count >= 0; count = strict.read(buffer)) {
                if (mark.isEmpty()) {
                    TextFiles.refuseNul(new String(buffer, 0, count), file);
                }
            }
            return text;
        } catch (CharacterCodingException e) {
            if (mark.isPresent()) {
                throw TextFiles.notAsMarked(mark.get(), file);
            }
            return new LargeText(source, TextFiles.insteadOfUtf8(file, warnings), 0);
        }
    }

    /** The text from its start. The caller closes it. */
    public Reader open() throws IOException {
        return new InputStreamReader(bytes(), charset);
    }

    private InputStream bytes() throws IOException {
        InputStream in = source.open();
        try {
            in.skipNBytes(markLength);
            return in;
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }
}
