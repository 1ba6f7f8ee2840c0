package dev.grazer.convert.table.csv;

import dev.grazer.convert.table.row.NumberText;
import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.Rows;
import dev.grazer.convert.table.row.TableLimits;
import dev.grazer.text.InputException;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Records whose fields may be quoted, and so may span lines. */
final class QuotedRows implements Rows {
    private static final int LONGEST_LINE_END = 2;

    private record Parsed(CSVRecord fields, int line) {}

    private final BoundedRecords text;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final TableLimits limits;
    private @Nullable Parsed ahead;

    QuotedRows(String separator, Reader text, TableLimits limits) throws IOException {
        this.text = new BoundedRecords(text, limits);
        this.parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .get()
                .parse(this.text);
        this.records = parser.iterator();
        this.limits = limits;
    }

    @Override
    public @Nullable Row next() throws IOException {
        Parsed parsed = ahead == null ? parse() : ahead;
        ahead = null;
        if (parsed == null) {
            return null;
        }
        String[] fields = parsed.fields().values();
        if (fields.length == 1 && NumberText.trim(fields[0]).isEmpty() && !wasQuoted(parsed.fields())) {
            return Row.blank(parsed.line());
        }
        limits.checkColumns(fields.length, parsed.line());
        Value[] cells = new Value[fields.length];
        long characters = fields.length - 1L;
        for (int position = 0; position < cells.length; position++) {
            cells[position] = Row.cellOf(fields[position]);
            characters += fields[position].length();
        }
        limits.checkRowCharacters(characters, parsed.line());
        return Row.of(parsed.line(), cells);
    }

    /** The parser does not tell whether a record's only field was quoted, but the room that the record took does. */
    private boolean wasQuoted(CSVRecord single) throws IOException {
        ahead = parse();
        if (ahead == null && text.lastDelivered() == '"') {
            return true;
        }
        long end = ahead == null ? text.delivered() : ahead.fields().getCharacterPosition();
        return end - single.getCharacterPosition() > single.get(0).length() + LONGEST_LINE_END;
    }

    private @Nullable Parsed parse() throws IOException {
        int line = (int) parser.getCurrentLineNumber() + 1;
        text.startRecord(line);
        try {
            return records.hasNext() ? new Parsed(records.next(), line) : null;
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new InputException(
                        limits.at(line), "a quote in this record is never closed; the file may be cut off", e);
            }
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
