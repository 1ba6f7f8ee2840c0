package dev.grazer.convert.table.column;

/** Whether a comma in a number is its decimal mark, and who says so. */
public enum DecimalMark {
    POINT,
    /** The file's separator suggests it. */
    GUESSED_COMMA,
    GIVEN_COMMA
}
