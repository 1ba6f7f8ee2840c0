package dev.grazer.convert.table.workbook;

import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The cells of an .xls sheet, which may come in any order, and so are gathered before they are read. */
final class StoredCells implements SheetReader {
    /** What gives cause for a doubt. */
    enum Trait {
        PLAIN,
        FORMULA,
        RAISED_DIGITS
    }

    private record Cell(int column, int style, Value value, Trait trait) {}

    private final SheetBuilder sheet;
    private final CellStyles styles;
    private final NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();

    StoredCells(SheetBuilder sheet, CellStyles styles) {
        this.sheet = sheet;
        this.styles = styles;
    }

    void put(int row, int column, int style, Value value, Trait trait) {
        rows.computeIfAbsent(row, first -> new ArrayList<>()).add(new Cell(column, style, value, trait));
    }

    @Override
    public boolean readRow() {
        Map.Entry<Integer, List<Cell>> row = rows.pollFirstEntry();
        if (row == null) {
            return false;
        }
        sheet.startRow(row.getKey() + 1L, 1);
        for (Cell cell : row.getValue()) {
            Value value = cell.value();
            if (cell.trait() == Trait.FORMULA) {
                sheet.doubts().formula(cell.column(), value);
            } else if (cell.trait() == Trait.RAISED_DIGITS) {
                sheet.doubts().superscript(cell.column(), value.text());
            }
            boolean number = value instanceof IntegerValue || value instanceof FloatValue;
            sheet.put(cell.column(), number ? styles.apply(cell.style(), value, cell.column()) : value);
        }
        return true;
    }
}
