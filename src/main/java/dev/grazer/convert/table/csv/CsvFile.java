package dev.grazer.convert.table.csv;

import dev.grazer.convert.table.column.DecimalMark;
import dev.grazer.convert.table.row.HeaderRule;
import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.Rows;
import dev.grazer.convert.table.row.TableLimits;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A CSV file whose encoding, separator and decimal mark are settled. */
public final class CsvFile {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("sep=([^\"\r\n])(?:[\r\n]|\\z)");
    private static final int SEPARATOR_LINE_LENGTH = 8;

    private final CsvText text;
    private final TableLimits limits;
    private final Warnings warnings;
    private final boolean dropsFirstLine;
    private final Separator separator;
    private final DecimalMark decimal;

    public CsvFile(UserFile file, CsvOptions options, HeaderRule header, Warnings warnings) throws IOException {
        this.text = CsvText.of(file, options.encoding(), warnings);
        this.limits = new TableLimits(file);
        this.warnings = warnings;
        Separator stated = statedSeparator(text);
        dropsFirstLine = stated != null && !header.placed();
        Separator known = options.separator() == null ? stated : options.separator();
        separator = known == null ? SeparatorGuess.of(this::open, text.survey()::holds, header, warnings) : known;
        decimal = Objects.requireNonNullElse(
                options.decimal(), options.separator() == null ? suggestedBy(separator) : DecimalMark.POINT);
    }

    private static DecimalMark suggestedBy(Separator separator) {
        return switch (separator.written()) {
            case "," -> DecimalMark.POINT;
            case ";" -> DecimalMark.LIKELY_COMMA;
            default -> DecimalMark.POSSIBLE_COMMA;
        };
    }

    public Separator separator() {
        return separator;
    }

    public DecimalMark decimal() {
        return decimal;
    }

    /** The caller closes them. */
    public Rows rows() throws IOException {
        Rows rows = open(separator);
        if (dropsFirstLine) {
            rows.next();
        }
        if (text.survey().hasQuotes() && separator instanceof Separator.Literal) {
            rows = new WatchedQuotes(rows, separator.written(), warnings);
        }
        return text.survey().endsWithLineEnd() ? rows : new WatchedEnd(rows, warnings);
    }

    private Rows open(Separator between) throws IOException {
        if (between instanceof Separator.Expression expression) {
            return LineRows.splitAt(expression.pattern(), text.open(), limits);
        }
        boolean blanks = between instanceof Separator.Blanks;
        Reader reader = blanks ? new BlanksAsTabs(text.open()) : text.open();
        String literal = blanks ? "\t" : between.written();
        // Splitting lines takes less than half the time of the parser that quotes need.
        return text.survey().hasQuotes()
                ? new QuotedRows(literal, reader, limits)
                : LineRows.splitAt(literal, reader, limits);
    }

    /** Excel reads and some programs write a first line such as {@code sep=;}. */
    private static @Nullable Separator statedSeparator(CsvText text) throws IOException {
        CharBuffer start = CharBuffer.allocate(SEPARATOR_LINE_LENGTH);
        try (Reader reader = text.open()) {
            int count = 0;
            while (count >= 0 && start.hasRemaining()) {
                count = reader.read(start);
            }
        }
        Matcher line = SEPARATOR_LINE.matcher(start.flip());
        return line.lookingAt() ? Separator.of(line.group(1)) : null;
    }

    /** For a file that ends in the middle of a line: a short last record is the only sign of its being cut off. */
    private static final class WatchedEnd implements Rows {
        private final Rows rows;
        private final Warnings warnings;
        private int previousSize;
        private @Nullable Row shortRow;

        WatchedEnd(Rows rows, Warnings warnings) {
            this.rows = rows;
            this.warnings = warnings;
        }

        @Override
        public @Nullable Row next() throws IOException {
            Row row = rows.next();
            if (row == null && shortRow != null) {
                warnings.warn(
                        "the last line, " + shortRow.line() + ", is short and unfinished; the file may be cut off");
            }
            shortRow = null;
            if (row != null && !row.isBlank()) {
                shortRow = row.size() < previousSize ? row : null;
                previousSize = row.size();
            }
            return row;
        }

        @Override
        public void close() throws IOException {
            rows.close();
        }
    }
}
