package dev.grazer.convert.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * Which fields of a record are which columns.
 *
 * @param rowNames the columns that name a row
 * @param cells the columns that stay in it
 * @param mostFields how many fields a record may fill
 */
record Layout(List<Field> rowNames, List<Field> cells, int mostFields) {
    static final Layout NO_COLUMNS = new Layout(List.of(), List.of(), 0);

    /** A column and its position in the records. */
    record Field(int position, String name) {}

    List<Field> all() {
        return Stream.concat(rowNames.stream(), cells.stream()).toList();
    }
}
