package dev.grazer.convert.table.csv;

import dev.grazer.convert.table.row.TableLimits;
import java.io.IOException;
import java.io.Reader;

/** Stops a parser before it has gathered an endless record in memory. */
final class BoundedRecords extends Reader {
    /** Parsers read ahead, so the count may be off by what one read yields. */
    private static final int MOST_PER_READ = 8192;

    private final Reader text;
    private final TableLimits limits;
    private long delivered;
    private long recordStart;
    private long line = 1;
    private char last;

    BoundedRecords(Reader text, TableLimits limits) {
        this.text = text;
        this.limits = limits;
    }

    void startRecord(long firstLine) {
        recordStart = delivered;
        line = firstLine;
    }

    /** How many characters have been read. */
    long delivered() {
        return delivered;
    }

    char lastDelivered() {
        return last;
    }

    @Override
    public int read(char[] buffer, int start, int room) throws IOException {
        limits.checkRowCharacters(delivered - recordStart - MOST_PER_READ, line);
        int count = text.read(buffer, start, Math.min(room, MOST_PER_READ));
        if (count > 0) {
            delivered += count;
            last = buffer[start + count - 1];
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
