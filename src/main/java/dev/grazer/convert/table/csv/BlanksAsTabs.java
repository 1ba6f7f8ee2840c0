package dev.grazer.convert.table.csv;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;

/** Makes one tab of each run of spaces and tabs between two fields, and drops the runs at the ends of a line. */
final class BlanksAsTabs extends Reader {
    private enum Place {
        LINE_START,
        BETWEEN_FIELDS,
        IN_FIELD,
        IN_QUOTES,
        AFTER_QUOTE
    }

    private final Reader text;
    private final char[] chunk = new char[4096];
    private final CharBuffer ready = CharBuffer.allocate(chunk.length + 1).flip();
    private Place place = Place.LINE_START;

    BlanksAsTabs(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int start, int room) throws IOException {
        while (!ready.hasRemaining()) {
            int count = text.read(chunk);
            if (count < 0) {
                return -1;
            }
            ready.clear();
            for (int i = 0; i < count; i++) {
                place = pass(chunk[i]);
            }
            ready.flip();
        }
        int count = Math.min(room, ready.remaining());
        ready.get(buffer, start, count);
        return count;
    }

    private Place pass(char c) {
        if (place == Place.IN_QUOTES) {
            ready.put(c);
            return c == '"' ? Place.AFTER_QUOTE : Place.IN_QUOTES;
        }
        if (c == ' ' || c == '\t') {
            return place == Place.LINE_START ? place : Place.BETWEEN_FIELDS;
        }
        if (c == '\n' || c == '\r') {
            ready.put(c);
            return Place.LINE_START;
        }
        if (place == Place.BETWEEN_FIELDS) {
            ready.put('\t');
        }
        ready.put(c);
        return c == '"' && place != Place.IN_FIELD ? Place.IN_QUOTES : Place.IN_FIELD;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
