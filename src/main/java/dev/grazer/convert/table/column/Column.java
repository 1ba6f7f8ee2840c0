package dev.grazer.convert.table.column;

import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;

/** Gives the cells of one column their type. It is shown all of them first, and is then asked for each one's value. */
public interface Column {
    /** A cell that cannot be used is an {@link dev.grazer.text.InputException} without place or column. */
    void observe(Value cell);

    ColumnType type();

    /** Whether the column's integers may become floats along with the rest of a row of numbers. */
    boolean isPlainNumbers();

    /** Whether the column shows that its file writes numbers with a decimal point. */
    default boolean hasDecimalPoints() {
        return false;
    }

    /** Takes back the guess that commas are decimal marks, since the column of this name has decimal points. */
    default void dropDecimalCommas(String witness) {}

    /** Tells what typing loses or has to guess. */
    default void reportDoubts(Warnings warnings) {}

    Value read(Value cell);
}
