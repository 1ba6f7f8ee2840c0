package dev.grazer.convert.table;

import dev.grazer.convert.table.row.NumberText;
import dev.grazer.convert.table.row.Row;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches the rows of one table for what is read as it is written, but is probably no data or means something else. */
final class RowDoubts {
    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)\\s*(grand total|totals?|sum|summe|gesamt|somme|mean|average|mittelwert)\\s*:?\\s*");
    private static final Pattern DATE_NAME = Pattern.compile("(?i)(^|[^a-z])(date|day|datum)($|[^a-z])");

    /** The days from 1982 to 2064, as a spreadsheet counts them. */
    private static final int FIRST_SERIAL = 30_000;

    private static final int LAST_SERIAL = 60_000;

    private final boolean sheet;
    private final Layout layout;
    private final Warnings warnings;
    private final List<Layout.Field> unused;
    private boolean warnsOfEmptyRow;
    private @Nullable Row first;
    private @Nullable Row last;

    RowDoubts(Layout layout, TableOptions options, Warnings warnings) {
        this.layout = layout;
        this.warnings = warnings;
        sheet = options.sheet();
        warnsOfEmptyRow = options.takesEmptyRows();
        unused = new ArrayList<>(layout.cells());
        unused.removeIf(field -> !field.name().equals(ColumnNames.unnamed(field.position())));
    }

    void observe(Row row) {
        first = first == null ? row : first;
        last = row;
        if (!unused.isEmpty()) {
            unused.removeIf(field -> !Row.isEmpty(row.cell(field.position())));
        }
        if (warnsOfEmptyRow && row.filledSize() == 0) {
            warnsOfEmptyRow = false;
            warnings.warn(placeOf(row) + " is empty, but counts as a row and may become a record; "
                    + (sheet ? "obligatory_columns" : "match_properties on the row's node") + " leaves such rows out");
        }
    }

    /** For after the last row. */
    void report() {
        if (first == null || last == null) {
            return;
        }
        unused.stream()
                .findFirst()
                .ifPresent(field -> warnings.warn("column " + Messages.quote(field.name())
                        + ": has neither a name nor a value, but counts as a column; usecols leaves it out"));
        if (isSummary(last) && !isSummary(first)) {
            warnings.warn(placeOf(last)
                    + " looks like a summary of the others, but counts as a row; nrows or skiprows leaves it out");
        }
        for (Layout.Field field : layout.cells()) {
            Value cell = first.cell(field.position());
            if (isDateSerial(cell)
                    && isDateSerial(last.cell(field.position()))
                    && DATE_NAME.matcher(field.name()).find()) {
                warnings.warn("column " + Messages.quote(field.name()) + ": " + cell.text()
                        + " is read as a number, but may be a spreadsheet's count of days; format it as a date there");
            }
        }
    }

    private static boolean isSummary(Row row) {
        int[] filled = row.filledPositions();
        return filled.length > 1 && SUMMARY.matcher(row.cell(filled[0]).text()).matches();
    }

    private static boolean isDateSerial(Value cell) {
        String text = cell.text();
        NumberText.Shape shape = NumberText.shapeOf(text);
        return shape != NumberText.Shape.NO_NUMBER
                && NumberText.toDouble(text) >= FIRST_SERIAL
                && NumberText.toDouble(text) < LAST_SERIAL;
    }

    private String placeOf(Row row) {
        return (sheet ? "row " : "line ") + row.line();
    }
}
