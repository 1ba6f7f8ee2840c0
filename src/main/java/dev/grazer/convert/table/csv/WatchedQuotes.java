package dev.grazer.convert.table.csv;

import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.Rows;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Notices a quote that was meant as a ditto or inch mark, and has made one cell of the rows up to the next such. */
final class WatchedQuotes implements Rows {
    private final Rows rows;
    private final String separator;
    private final Warnings warnings;
    private int width;
    private boolean warned;

    WatchedQuotes(Rows rows, String separator, Warnings warnings) {
        this.rows = rows;
        this.separator = separator;
        this.warnings = warnings;
    }

    @Override
    public @Nullable Row next() throws IOException {
        Row row = rows.next();
        if (row == null || warned || row.isBlank()) {
            return row;
        }
        if (!spansLines(row)) {
            width = row.size();
        } else if (linesLookLikeRows(row)) {
            warned = true;
            warnings.warn("a quote in line " + row.line() + " makes one cell of what looks like several rows; if the"
                    + " file's quotes are plain characters, set sep: '[" + Messages.oneLine(separator) + "]'");
        }
        return row;
    }

    private static boolean spansLines(Row row) {
        for (int position = 0; position < row.size(); position++) {
            String cell = row.cell(position).text();
            if (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) {
                return true;
            }
        }
        return false;
    }

    private boolean linesLookLikeRows(Row row) {
        String record = IntStream.range(0, row.size())
                .mapToObj(position -> row.cell(position).text())
                .collect(Collectors.joining(separator));
        int expected = width == 0 ? row.size() : width;
        if (expected == 1) {
            return record.startsWith("\n") || record.startsWith("\r");
        }
        List<String> lines = record.lines().filter(line -> !line.isBlank()).toList();
        long likeRows =
                lines.stream().filter(line -> fieldsIn(line) == expected).count();
        return likeRows >= 2 && 2 * likeRows > lines.size();
    }

    /** A separator with a space after it is taken for punctuation. */
    private int fieldsIn(String line) {
        int fields = 1;
        for (int at = line.indexOf(separator); at >= 0; at = line.indexOf(separator, at + 1)) {
            fields += line.startsWith(" ", at + separator.length()) ? 0 : 1;
        }
        return fields;
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
