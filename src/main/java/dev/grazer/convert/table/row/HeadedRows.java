package dev.grazer.convert.table.row;

import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the header, and then yields the records after it that are neither skipped nor blank. */
public final class HeadedRows implements Rows {
    private static final int MOST_TITLE_LINES = 10;

    private final Rows source;
    private final HeaderRule rule;
    private final List<Row> ahead = new ArrayList<>();
    private final int possibleTitleLines;
    private final int titleLines;
    private final @Nullable Row header;
    private long recordsRead;
    private int widest;

    /** The source stays the caller's to close. */
    public HeadedRows(Rows source, HeaderRule rule) throws IOException {
        this.source = source;
        this.rule = rule;
        possibleTitleLines = rule.skipsTitles() ? countTitleLines() : 0;
        boolean firstIsWanted = possibleTitleLines > 0
                && rule.wanted().foundIn(ahead.get(0)) > rule.wanted().foundIn(ahead.get(possibleTitleLines));
        titleLines = firstIsWanted ? 0 : possibleTitleLines;
        header = rule.position().isPresent() ? rowAt(rule.position().getAsInt() + titleLines) : null;
    }

    /** Null if the table is to have none, or ends before it. */
    public @Nullable Row header() {
        return header;
    }

    public int titleLines() {
        return titleLines;
    }

    /** How many records look like a title, even if the cfood takes the first of them as its header. */
    public int possibleTitleLines() {
        return possibleTitleLines;
    }

    /** How many records of any kind have been read so far. */
    public long recordsRead() {
        return recordsRead;
    }

    /** The greatest filled size of those records. */
    public int widest() {
        return widest;
    }

    @Override
    public @Nullable Row next() throws IOException {
        return ahead.isEmpty() ? read() : ahead.remove(0);
    }

    private @Nullable Row rowAt(int position) throws IOException {
        Row row = next();
        for (int passed = 0; passed < position && row != null; passed++) {
            row = next();
        }
        return row;
    }

    private @Nullable Row read() throws IOException {
        for (Row row = source.next(); row != null; row = source.next()) {
            widest = Math.max(widest, row.filledSize());
            if (!rule.skipped().test(recordsRead++) && !row.isBlank()) {
                return row;
            }
        }
        return null;
    }

    private int countTitleLines() throws IOException {
        while (ahead.size() <= MOST_TITLE_LINES && readAhead()) {
            int above = ahead.size() - 1;
            Row candidate = ahead.get(above);
            if (candidate.filledPositions().length >= 2) {
                return above > 0 && isHeaderBelow(ahead.subList(0, above), candidate) && readAhead() ? above : 0;
            }
        }
        return 0;
    }

    private boolean readAhead() throws IOException {
        Row row = read();
        if (row != null) {
            ahead.add(row);
        }
        return row != null;
    }

    private static boolean isHeaderBelow(List<Row> titles, Row candidate) {
        int[] names = candidate.filledPositions();
        return Arrays.stream(names).allMatch(position -> isWord(candidate.cell(position)))
                && titles.stream()
                        .flatMapToInt(title -> Arrays.stream(title.filledPositions()))
                        .allMatch(position -> position == names[0]);
    }

    private static boolean isWord(Value cell) {
        return cell instanceof TextValue && NumberText.shapeOf(cell.text()) == NumberText.Shape.NO_NUMBER;
    }
}
