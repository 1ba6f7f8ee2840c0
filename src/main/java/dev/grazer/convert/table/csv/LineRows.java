package dev.grazer.convert.table.csv;

import dev.grazer.convert.table.row.NumberText;
import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.Rows;
import dev.grazer.convert.table.row.TableLimits;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.value.Value;
import dev.grazer.text.value.Whitespace;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Records that are one line each: the file holds no quote, or its separator is a regular expression. */
final class LineRows implements Rows {
    private final BoundedRecords bound;
    private final BufferedReader lines;
    private final Function<String, List<String>> splitter;
    private final TableLimits limits;
    private int line;

    private LineRows(Reader text, Function<String, List<String>> splitter, TableLimits limits) {
        this.bound = new BoundedRecords(text, limits);
        this.lines = new BufferedReader(bound);
        this.splitter = splitter;
        this.limits = limits;
    }

    static Rows splitAt(String separator, Reader text, TableLimits limits) {
        return new LineRows(text, line -> split(line, separator), limits);
    }

    static Rows splitAt(PythonPattern separator, Reader text, TableLimits limits) {
        return new LineRows(
                text,
                line -> {
                    String trimmed = Whitespace.strip(line);
                    return trimmed.isEmpty() ? List.of(trimmed) : separator.split(trimmed);
                },
                limits);
    }

    @Override
    public @Nullable Row next() throws IOException {
        bound.startRecord(line + 1L);
        String text = lines.readLine();
        if (text == null) {
            return null;
        }
        limits.checkRowCharacters(text.length(), ++line);
        List<String> fields = splitter.apply(text);
        if (fields.size() == 1 && NumberText.trim(fields.get(0)).isEmpty()) {
            return Row.blank(line);
        }
        limits.checkColumns(fields.size(), line);
        Value[] cells = new Value[fields.size()];
        for (int position = 0; position < cells.length; position++) {
            cells[position] = Row.cellOf(fields.get(position));
        }
        return Row.of(line, cells);
    }

    private static List<String> split(String line, String separator) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        for (int end = line.indexOf(separator); end >= 0; end = line.indexOf(separator, start)) {
            fields.add(line.substring(start, end));
            start = end + separator.length();
        }
        fields.add(line.substring(start));
        return fields;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
