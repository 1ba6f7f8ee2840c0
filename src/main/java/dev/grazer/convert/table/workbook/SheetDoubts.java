package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.Row;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Warns where what a sheet stores is not what a person sees in it. */
final class SheetDoubts {
    private static final int MOST_COVER_LINES = 20;
    private static final Pattern EXPONENT = Pattern.compile("[-+\\u2212\\u2013]?\\d");

    private final LongFunction<String> cellNames;
    private final Warnings warnings;
    private final Map<Long, String> firstZeroOfColumn = new LinkedHashMap<>();
    private final Set<Long> columnsWithResults = new HashSet<>();
    private @Nullable String takenByDefault;
    private boolean hasOtherSheets;
    private boolean mayBeCover = true;
    private int phrases;
    private boolean awaitsCalculation;
    private boolean warnedOfSuperscript;

    /** The function names the cell of the current row in a column. */
    SheetDoubts(LongFunction<String> cellNames, Warnings warnings) {
        this.cellNames = cellNames;
        this.warnings = warnings;
    }

    /** Whether raising the text from this place on makes a power or a footnote of what then reads as one number. */
    static boolean raisesDigits(CharSequence text, int start) {
        return start > 0
                && start < text.length()
                && Character.isDigit(text.charAt(start - 1))
                && EXPONENT.matcher(text).region(start, text.length()).lookingAt();
    }

    void superscript(long column, String text) {
        if (!warnedOfSuperscript) {
            warnedOfSuperscript = true;
            warnings.warn("the cell " + cellNames.apply(column) + " has superscript digits, and is read as "
                    + Messages.quote(text)
                    + "; write the number out in the workbook, or leave its column out with usecols");
        }
    }

    void firstSheetByDefault(String name, boolean hidden) {
        if (hidden) {
            warnings.warn("the first sheet, " + Messages.quote(name)
                    + ", is hidden, but is the one that is read; sheet_name chooses another");
        } else {
            takenByDefault = name;
        }
    }

    void noteOtherSheets() {
        hasOtherSheets = true;
    }

    /** The workbook asks to be calculated when it is opened. Programs that cannot calculate then store 0 as a result. */
    void awaitCalculation() {
        awaitsCalculation = true;
    }

    void formula(long column, Value result) {
        if (!awaitsCalculation) {
            return;
        }
        if (result.equals(Value.of(0))) {
            firstZeroOfColumn.computeIfAbsent(column, cellNames::apply);
        } else {
            columnsWithResults.add(column);
        }
    }

    /** A cover has a few lines with one phrase each. */
    void observe(Row row) {
        if (mayBeCover) {
            int[] filled = row.filledPositions();
            mayBeCover = row.line() <= MOST_COVER_LINES && filled.length <= 1;
            if (filled.length == 1
                    && row.cell(filled[0]) instanceof TextValue text
                    && text.text().strip().contains(" ")) {
                phrases++;
            }
        }
    }

    /** For after the last row that is read. */
    void report() {
        if (takenByDefault != null && hasOtherSheets && mayBeCover && phrases > 0) {
            warnings.warn("the first sheet, " + Messages.quote(takenByDefault)
                    + ", has only a few lines of text, and may be a cover; sheet_name chooses among the sheets");
        }
        firstZeroOfColumn.keySet().removeAll(columnsWithResults);
        firstZeroOfColumn.values().stream()
                .findFirst()
                .ifPresent(cell -> warnings.warn("the cell " + cell
                        + " has a formula that was never calculated, and such cells are read as 0; have a spreadsheet program"
                        + " recalculate the workbook, and save it"));
    }
}
