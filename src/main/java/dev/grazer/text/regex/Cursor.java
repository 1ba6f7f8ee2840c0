package dev.grazer.text.regex;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;

/** The place up to which a pattern or a replacement text has been read. */
final class Cursor {
    static final String DIGITS = "0123456789";

    private final String noun;
    private final String source;
    private int position;

    /** The noun is what messages call the source. */
    Cursor(String noun, String source) {
        this.noun = noun;
        this.source = source;
    }

    int position() {
        return position;
    }

    void moveTo(int earlier) {
        position = earlier;
    }

    boolean atEnd() {
        return position == source.length();
    }

    boolean sees(String text) {
        return source.startsWith(text, position);
    }

    boolean seesOneOf(String characters) {
        return !atEnd() && characters.indexOf(source.charAt(position)) >= 0;
    }

    /** Passes over the text if it comes next. */
    boolean skip(String text) {
        boolean found = sees(text);
        if (found) {
            position += text.length();
        }
        return found;
    }

    /** The next character, which the caller knows to exist. */
    int next() {
        int character = source.codePointAt(position);
        position += Character.charCount(character);
        return character;
    }

    /** The character after a backslash that was just read. */
    int escaped() {
        if (atEnd()) {
            throw fault("it ends in a lone backslash", position - 1);
        }
        return next();
    }

    /** As many of the given characters as come next, up to a count. */
    String take(String characters, int most) {
        int start = position;
        while (position - start < most && seesOneOf(characters)) {
            position++;
        }
        return since(start);
    }

    /** The name that comes next. The mark after it is passed over. */
    String nameUpTo(char mark) {
        int start = position;
        int end = source.indexOf(mark, start);
        if (end < 0) {
            throw fault("the name is not closed with " + mark, start);
        }
        if (end == start) {
            throw fault("a name is missing", start);
        }
        position = end + 1;
        return source.substring(start, end);
    }

    String since(int start) {
        return source.substring(start, position);
    }

    /** Positions count characters from 0, as in Python. */
    InputException fault(String problem, int at) {
        return new InputException("the " + noun + " " + Messages.quote(source) + " is not valid at position "
                + source.codePointCount(0, at) + ": " + Messages.oneLine(problem));
    }
}
