package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.Rows;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet down to the last that holds anything, with those that its file leaves out filled in. */
final class SheetRows implements Rows {
    private final SheetReader reader;
    private final SheetBuilder builder;
    private final Closeable workbook;
    private int line;
    private boolean ended;

    SheetRows(SheetReader reader, SheetBuilder builder, Closeable workbook) {
        this.reader = reader;
        this.builder = builder;
        this.workbook = workbook;
    }

    @Override
    public @Nullable Row next() {
        while (!ended && (!builder.hasCells() || line >= builder.lastRow())) {
            ended = !reader.readRow();
        }
        if (ended) {
            return null;
        }
        line++;
        Row row = line < builder.firstRow() ? Row.empty(line) : Row.of(line, builder.cells());
        builder.doubts().observe(row);
        return row;
    }

    @Override
    public void close() throws IOException {
        builder.doubts().report();
        workbook.close();
    }
}
