package dev.grazer.convert.table.column;

import dev.grazer.convert.table.row.DateText;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;

/** A column of row names under {@code parse_dates}: date-times if all of its cells are dates, else what it was. */
public final class DatedColumn implements Column {
    private final Column plain;
    private final MissingTokens missing;
    private boolean allDates = true;

    public DatedColumn(Column plain, MissingTokens missing) {
        this.plain = plain;
        this.missing = missing;
    }

    @Override
    public void observe(Value cell) {
        plain.observe(cell);
        allDates = allDates
                && (missing.matches(cell) || DateText.yearFirst(cell.text()).isPresent());
    }

    @Override
    public ColumnType type() {
        return allDates ? ColumnType.TEXT : plain.type();
    }

    @Override
    public boolean isPlainNumbers() {
        return !allDates && plain.isPlainNumbers();
    }

    @Override
    public void reportDoubts(Warnings warnings) {
        plain.reportDoubts(warnings);
    }

    @Override
    public Value read(Value cell) {
        return allDates && !missing.matches(cell)
                ? DateText.yearFirst(cell.text()).orElseThrow()
                : plain.read(cell);
    }
}
