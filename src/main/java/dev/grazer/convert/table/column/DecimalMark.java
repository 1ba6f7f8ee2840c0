package dev.grazer.convert.table.column;

/** Whether a comma in a number is its decimal mark, and who says so. */
public enum DecimalMark {
    POINT,
    /** The file's separator leaves room for it. */
    POSSIBLE_COMMA,
    /** The separator is the semicolon, which programs choose where the comma is taken. */
    LIKELY_COMMA,
    GIVEN_COMMA
}
