package dev.grazer.cql;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;

/** A query that cannot be read. Lines and columns count from 1, and a column is a code point. */
public final class QuerySyntaxException extends InputException {
    private static final int SHOWN_AROUND = 60;

    private final int line;
    private final int column;
    private final String before;
    private final String after;

    /** The mistake that starts at a code point of the query, counted from 0. */
    public static QuerySyntaxException at(String query, int position, String problem) {
        int index = query.offsetByCodePoints(0, position);
        String start = query.substring(0, index);
        String before = start.substring(start.lastIndexOf('\n') + 1);
        String after = query.substring(index).lines().findFirst().orElse("");
        int line = 1 + (int) start.chars().filter(c -> c == '\n').count();
        return new QuerySyntaxException(line, 1 + length(before), before, after, problem);
    }

    private QuerySyntaxException(int line, int column, String before, String after, String problem) {
        super(new SourceLocation("query", line, column), problem);
        this.line = line;
        this.column = column;
        this.before = Messages.oneLine(end(before));
        this.after = Messages.oneLine(start(after));
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    /** The line of the query that has the mistake, shortened if it is long. */
    public String excerpt() {
        return before + after;
    }

    /** A line to show below the {@link #excerpt}, with a caret under the mistake. */
    public String caret() {
        return " ".repeat(length(before)) + "^";
    }

    private static String start(String text) {
        return length(text) <= SHOWN_AROUND
                ? text
                : text.substring(0, text.offsetByCodePoints(0, SHOWN_AROUND)) + "...";
    }

    private static String end(String text) {
        return length(text) <= SHOWN_AROUND
                ? text
                : "..." + text.substring(text.offsetByCodePoints(text.length(), -SHOWN_AROUND));
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
