package dev.grazer.convert.table.csv;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** One quick pass over a file's text in one encoding, for what must be known before it is parsed. */
final class TextSurvey {
    private static final int CHUNK = 1 << 14;
    private static final int ASCII = 128;

    /** Random bytes have four times this share of control characters, and text has next to none. */
    private static final int CHARACTERS_PER_CONTROL_IN_JUNK = 50;

    private final boolean[] seen = new boolean[ASCII];
    private long characters;
    private long controls;
    private long lineFeeds;
    private long lineOfNul;
    private boolean valid;

    private char last = '\n';

    private TextSurvey() {}

    /** Reads up to the end, or up to the first bytes that the decoder refuses. */
    static TextSurvey of(InputStream in, CharsetDecoder decoder) throws IOException {
        TextSurvey survey = new TextSurvey();
        ByteBuffer bytes = ByteBuffer.allocate(CHUNK);
        CharBuffer text = CharBuffer.allocate((int) Math.ceil(CHUNK * decoder.maxCharsPerByte()));
        boolean ended = false;
        while (!ended) {
            int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
            ended = count == 0;
            CoderResult result =
                    decoder.decode(bytes.position(bytes.position() + count).flip(), text.clear(), ended);
            survey.note(text.array(), text.position());
            if (result.isError()) {
                return survey;
            }
            bytes.compact();
        }
        survey.valid = true;
        return survey;
    }

    private void note(char[] text, int count) {
        for (int i = 0; i < count; i++) {
            char c = text[i];
            if (c < ASCII) {
                seen[c] = true;
            }
            if (c < ' ') {
                noteControl(c);
            }
        }
        characters += count;
        last = count == 0 ? last : text[count - 1];
    }

    private void noteControl(char c) {
        switch (c) {
            case '\n' -> lineFeeds++;

            case '\0' -> lineOfNul = lineOfNul == 0 ? lineReached() : lineOfNul;
            default -> controls += c < '\t' || (c > '\r' && c < '\32') ? 1 : 0;
        }
    }

    boolean isValid() {
        return valid;
    }

    long lineReached() {
        return lineFeeds + 1;
    }

    /** The first line that holds a NUL character, or 0. */
    long lineOfNul() {
        return lineOfNul;
    }

    boolean looksBinary() {
        return controls > 1 && controls * CHARACTERS_PER_CONTROL_IN_JUNK > characters;
    }

    boolean hasQuotes() {
        return seen['"'];
    }

    /** Whether this ASCII character is anywhere in the text. */
    boolean holds(String character) {
        return seen[character.charAt(0)];
    }

    boolean endsWithLineEnd() {
        return last == '\n' || last == '\r';
    }
}
