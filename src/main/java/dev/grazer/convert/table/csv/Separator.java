package dev.grazer.convert.table.csv;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.regex.PythonPattern;
import java.util.List;

/** What stands between the fields of a line. */
public sealed interface Separator {
    /** As a cfood writes it. */
    String written();

    /** A bad one is an {@link InputException} without a place. */
    static Separator of(String written) {
        if (written.isEmpty() || List.of("\"", "\n", "\r").contains(written)) {
            throw new InputException(Messages.quote(written) + " cannot separate fields");
        }
        if (written.codePointCount(0, written.length()) == 1) {
            return new Literal(written);
        }
        return written.equals("\\s+") ? new Blanks(written) : new Expression(PythonPattern.compile(written, false));
    }

    record Literal(String written) implements Separator {}

    /** Runs of spaces and tabs. */
    record Blanks(String written) implements Separator {}

    /** It splits each trimmed line, and knows no quoting. */
    record Expression(PythonPattern pattern) implements Separator {
        @Override
        public String written() {
            return pattern.source();
        }
    }
}
