package dev.grazer.convert.table.row;

import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;

/** The bounds on one table. Each refusal names the file and the line or row. */
public final class TableLimits {
    private static final Limit COLUMNS = new Limit("table-columns", 100_000);
    private static final Limit CELLS = new Limit("table-cells", 100_000_000);
    private static final Limit ROW_CHARACTERS = new Limit("table-row-characters", 4_000_000);

    private final UserFile file;
    private final long columns = COLUMNS.intValue();
    private final long cells = CELLS.value();
    private final long rowCharacters = ROW_CHARACTERS.intValue();

    public TableLimits(UserFile file) {
        this.file = file;
    }

    public SourceLocation at(long line) {
        return new SourceLocation(file.shown(), (int) Math.min(line, Integer.MAX_VALUE), 0);
    }

    public void checkColumns(long count, long line) {
        if (count > columns) {
            throw COLUMNS.exceeded("columns").orAt(at(line));
        }
    }

    /** Empty cells count, since one far-off cell makes a huge table of a tiny file. */
    public void checkRectangle(long rows, long width, long line) {
        checkColumns(width, line);
        if (rows * Math.max(width, 1) > cells) {
            throw CELLS.exceeded("cells, counting the empty ones (" + Messages.count(rows, "row") + " of "
                            + Messages.count(width, "column") + ")")
                    .orAt(at(line));
        }
    }

    public void checkRowCharacters(long count, long line) {
        if (count > rowCharacters) {
            throw ROW_CHARACTERS.exceeded("characters in one row").orAt(at(line));
        }
    }
}
