package dev.grazer.text.xml;

import dev.grazer.text.Limit;
import java.io.IOException;
import java.io.Reader;
import java.util.function.LongSupplier;

/** Bounds each piece that the parser holds whole, be it a text, a tag, a comment, an instruction or the DOCTYPE. */
final class MeteredReader extends Reader {
    private static final Limit PIECE = new Limit("xml-text-characters", 20_000_000);

    private final Reader source;
    private final long longest = PIECE.value();
    private LongSupplier pieceStart = () -> 0;
    private long lastStart;
    private long taken;

    MeteredReader(Reader source) {
        this.source = source;
    }

    /** Tells where the piece that the parser is working on starts. */
    void watch(LongSupplier start) {
        pieceStart = start;
    }

    /** The parser asks for more only when it has used up the rest, so all that was taken belongs to this piece. */
    @Override
    public int read(char[] buffer, int start, int length) throws IOException {
        if (pieceStart.getAsLong() != lastStart) {
            lastStart = pieceStart.getAsLong();
            taken = 0;
        }
        if (taken > longest) {
            throw new IOException(PIECE.exceeded("characters in one text or tag"));
        }
        int count = source.read(buffer, start, length);
        taken += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
