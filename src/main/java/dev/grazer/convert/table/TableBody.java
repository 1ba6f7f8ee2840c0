package dev.grazer.convert.table;

import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.RowSpool;
import dev.grazer.convert.table.row.Rows;
import dev.grazer.convert.table.row.TableLimits;
import java.io.Closeable;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The data rows of a table, read from its file once and kept in a spool. */
final class TableBody implements Closeable {
    private final RowSpool spool = new RowSpool();
    private final BitSet uncomputed = new BitSet();
    private long rowCount;
    private int firstSize;
    private int filledWidth;

    /**
     * Reads up to so many rows, and drops the empty ones at the end.
     *
     * @param sheet whether this is a sheet, which is taken to end where reading stops
     */
    void read(Rows source, long mostRows, boolean sheet, TableLimits limits) throws IOException {
        long added = 0;
        for (Row row = mostRows == 0 ? null : source.next(); row != null; row = source.next()) {
            add(row, ++added, sheet);
            limits.checkRectangle(added, filledWidth, row.line());
            if (added == mostRows) {
                rowCount = rowCount < added && !sheet && holdsMore(source) ? added : rowCount;
                return;
            }
        }
    }

    private void add(Row row, long count, boolean sheet) {
        spool.add(row);
        int filled = row.filledSize();
        firstSize = count == 1 ? row.size() : firstSize;
        filledWidth = Math.max(filledWidth, filled);
        rowCount = filled > 0 ? count : rowCount;
        for (int position = 0; sheet && position < row.size(); position++) {
            if (row.cell(position).isNull()) {
                uncomputed.set(position);
            }
        }
    }

    private static boolean holdsMore(Rows source) throws IOException {
        for (Row row = source.next(); row != null; row = source.next()) {
            if (row.filledSize() > 0) {
                return true;
            }
        }
        return false;
    }

    long rowCount() {
        return rowCount;
    }

    /** How many fields the first row has, empty ones included. */
    int firstSize() {
        return firstSize;
    }

    /** The greatest filled size of any row. */
    int filledWidth() {
        return filledWidth;
    }

    /** The positions that hold a formula without a stored result. */
    IntStream uncomputed() {
        return uncomputed.stream();
    }

    /** The rows from the start. An empty cell at one of these positions repeats the one above. */
    Rows rows(List<Integer> filledDown) {
        Rows spooled = spool.rows();
        return new Rows() {
            private Row above = Row.empty(0);
            private long count;

            @Override
            public @Nullable Row next() throws IOException {
                Row row = count++ < rowCount ? spooled.next() : null;
                if (row == null) {
                    return null;
                }
                for (int position : filledDown) {
                    row = Row.isEmpty(row.cell(position)) ? row.with(position, above.cell(position)) : row;
                }
                above = row;
                return row;
            }
        };
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
