package dev.grazer.convert.table.workbook;

/** Reads a sheet of some format piece by piece. */
@FunctionalInterface
interface SheetReader {
    /** Hands the next stored row to its {@link SheetBuilder}; false if there is none. */
    boolean readRow();
}
