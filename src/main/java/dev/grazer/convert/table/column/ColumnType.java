package dev.grazer.convert.table.column;

public enum ColumnType {
    BOOLEAN,
    INTEGER,
    FLOAT,
    /** Anything else. In a sheet, each cell of such a column keeps its own type. */
    TEXT
}
