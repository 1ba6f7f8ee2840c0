package dev.grazer.convert.table.row;

/** What a cfood says about the columns that it expects. It settles which of two readings of a file is meant. */
@FunctionalInterface
public interface WantedColumns {
    WantedColumns UNKNOWN = header -> 0;

    /** How much of what the cfood expects a table with this first record has. */
    int foundIn(Row header);
}
