package dev.grazer.convert.table;

import dev.grazer.convert.table.column.ColumnType;
import dev.grazer.convert.table.column.DecimalMark;
import dev.grazer.convert.table.csv.CsvFile;
import dev.grazer.convert.table.csv.CsvOptions;
import dev.grazer.convert.table.row.HeaderRule;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What {@code CSVTableConverter} finds in a file when it is given no options.
 *
 * @param separator one character
 * @param decimalCommas whether commas were read as decimal marks. A cfood that states {@code sep} must then also state
 *     {@code decimal: ","}.
 * @param columns in the file's order, without those that name the rows
 */
public record CsvOutline(String separator, boolean decimalCommas, List<Heading> columns) {
    /** A column's name and its own type, before a row of numbers turns its integers into floats. */
    public record Heading(String name, ColumnType type) {}

    public CsvOutline {
        columns = List.copyOf(columns);
    }

    /** Reads the whole file. Faults and warnings name it. */
    public static CsvOutline of(UserFile file, Warnings warnings) {
        Warnings aboutFile = message -> warnings.warn(file.location(), message);
        try {
            CsvFile csv = new CsvFile(file, CsvOptions.GUESS_ALL, HeaderRule.STANDARD, aboutFile);
            TableOptions options =
                    new TableOptions(TableSelection.ALL, ColumnTyping.STANDARD_CSV, RowChecks.NONE, false);
            try (Table table = Table.read(csv.rows(), options.with(csv.decimal()), file, aboutFile)) {
                return new CsvOutline(
                        csv.separator().written(),
                        csv.decimal() != DecimalMark.POINT && !table.columns().hasDecimalPoints(),
                        headings(table.columns()));
            }
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        } catch (InputException e) {
            throw e.orAt(file.location());
        }
    }

    private static List<Heading> headings(TypedColumns columns) {
        List<String> names = columns.names();
        List<ColumnType> types = columns.types();
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Heading(names.get(i), types.get(i)))
                .toList();
    }
}
