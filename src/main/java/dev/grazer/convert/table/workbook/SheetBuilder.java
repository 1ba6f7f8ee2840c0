package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.TableLimits;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of one row after another, and holds the sheet to its limits. Rows count from 1, columns from 0. */
final class SheetBuilder {
    /** A text that is stored once may fill any number of cells. */
    private static final Limit CHARACTERS = new Limit("sheet-characters", 1_000_000_000);

    /** As many as Excel and LibreOffice have. */
    private static final Limit ROWS = new Limit("sheet-rows", 1 << 20);

    private final TableLimits limits;
    private final SheetDoubts doubts;
    private final long mostRows = ROWS.intValue();
    private final long mostCharacters = CHARACTERS.value();
    private final List<Value> cells = new ArrayList<>();
    private long firstRow;
    private long lastRow;
    private int width;
    private long rowCharacters;
    private long characters;

    SheetBuilder(TableLimits limits, Warnings warnings) {
        this.limits = limits;
        doubts = new SheetDoubts(this::cellName, warnings);
    }

    SheetDoubts doubts() {
        return doubts;
    }

    /** Starts a row that stands so many times. */
    void startRow(long row, int times) {
        if (row <= lastRow) {
            throw damaged(row, "its rows are out of order");
        }
        firstRow = row;
        lastRow = row + times - 1;
        cells.clear();
        rowCharacters = 0;
    }

    void put(long column, Value cell) {
        if (cell instanceof TextValue text) {
            if (text.text().isEmpty()) {
                return;
            }
            countCharacters(text.text().length());
        }
        if (column >= width || cells.isEmpty()) {
            growTo(column);
        }
        while (cells.size() < column) {
            cells.add(Row.EMPTY_CELL);
        }
        if (cells.size() == column) {
            cells.add(cell);
        } else {
            cells.set((int) column, cell);
        }
    }

    private void growTo(long column) {
        if (lastRow > mostRows) {
            throw ROWS.exceeded("rows in one sheet").orAt(limits.at(firstRow));
        }
        limits.checkRectangle(lastRow, Math.max(column + 1, width), firstRow);
        width = (int) Math.max(column + 1, width);
    }

    /** Refuses a text of this length before it is built. */
    void checkText(long length) {
        limits.checkRowCharacters(length, firstRow);
    }

    private void countCharacters(int count) {
        rowCharacters += count;
        checkText(rowCharacters);
        characters += count * (lastRow - firstRow + 1);
        if (characters > mostCharacters) {
            throw CHARACTERS.exceeded("characters in one sheet").orAt(limits.at(firstRow));
        }
    }

    long firstRow() {
        return firstRow;
    }

    long lastRow() {
        return lastRow;
    }

    boolean hasCells() {
        return !cells.isEmpty();
    }

    Value[] cells() {
        return cells.toArray(new Value[0]);
    }

    /** The value of a cell of the current row; a fault if there is none, since its content does not fit its type. */
    Value require(@Nullable Value value, long column, String content, String expected) {
        if (value == null) {
            throw damaged(
                    firstRow,
                    "the cell " + cellName(column) + " should hold " + expected + ", not " + Messages.quote(content));
        }
        return value;
    }

    InputException damaged(long row, String problem) {
        return new InputException(limits.at(row), "the workbook is damaged: " + problem);
    }

    /** As a spreadsheet shows it: C7. */
    String cellName(long column) {
        StringBuilder letters = new StringBuilder();
        for (long rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.append((char) ('A' + rest % 26));
        }
        return letters.reverse().append(firstRow).toString();
    }
}
