package dev.grazer.convert.table.row;

import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One record of a file, before its cells are typed. A CSV file has only texts. In a sheet an error is NaN, and a
 * formula without a stored result is the null value.
 */
public final class Row {
    public static final TextValue EMPTY_CELL = Value.of("");
    public static final FloatValue MISSING = Value.of(Double.NaN);

    private static final Value[] NO_CELLS = {};

    private final int line;
    private final Value[] cells;
    private final boolean blank;

    private Row(int line, Value[] cells, boolean blank) {
        this.line = line;
        this.cells = cells;
        this.blank = blank;
    }

    /** The row takes over the array. */
    public static Row of(int line, Value[] cells) {
        return new Row(line, cells, false);
    }

    public static Row empty(int line) {
        return new Row(line, NO_CELLS, false);
    }

    /** A line of a text file that holds not even a separator. Only {@code skiprows} counts it. */
    public static Row blank(int line) {
        return new Row(line, NO_CELLS, true);
    }

    public static Value cellOf(String text) {
        return text.isEmpty() ? EMPTY_CELL : Value.of(text);
    }

    public static boolean isEmpty(Value cell) {
        return cell instanceof TextValue text ? text.text().isEmpty() : cell.isNull();
    }

    public static boolean isMissing(Value cell) {
        return cell instanceof FloatValue number && Double.isNaN(number.value());
    }

    /** The line where the record starts, or the row of the sheet; counted from 1. */
    public int line() {
        return line;
    }

    public boolean isBlank() {
        return blank;
    }

    public int size() {
        return cells.length;
    }

    /** A cell past the end is empty. */
    public Value cell(int position) {
        return position < cells.length ? cells[position] : EMPTY_CELL;
    }

    /** The size without the empty cells at the end. */
    public int filledSize() {
        int size = cells.length;
        while (size > 0 && isEmpty(cells[size - 1])) {
            size--;
        }
        return size;
    }

    /** The positions of the cells that are not empty. */
    public int[] filledPositions() {
        return IntStream.range(0, cells.length)
                .filter(position -> !isEmpty(cells[position]))
                .toArray();
    }

    /** A copy in which one cell is replaced. */
    public Row with(int position, Value cell) {
        Value[] copy = new Value[Math.max(cells.length, position + 1)];
        Arrays.setAll(copy, this::cell);
        copy[position] = cell;
        return of(line, copy);
    }
}
