package dev.grazer.convert.table.column;

import dev.grazer.convert.table.row.NumberText;
import dev.grazer.convert.table.row.Row;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.Value;

/** A column whose type the cfood states in {@code column_types}. */
public final class DeclaredColumn implements Column {
    private final ColumnType type;
    private final Spelling spelling;
    private final MissingTokens missing;

    public DeclaredColumn(ColumnType type, Spelling spelling) {
        this.type = type;
        this.spelling = spelling;
        this.missing = type == ColumnType.TEXT ? spelling.missing().withoutStandardWords() : spelling.missing();
    }

    @Override
    public void observe(Value cell) {
        read(cell);
    }

    @Override
    public ColumnType type() {
        return type;
    }

    @Override
    public boolean isPlainNumbers() {
        return type == ColumnType.FLOAT;
    }

    @Override
    public Value read(Value cell) {
        if (missing.matches(cell)) {
            return Row.MISSING;
        }
        if (type == ColumnType.TEXT) {
            return Value.of(cell.text());
        }
        String text = InferredColumn.asNumber(cell).text();
        NumberText.Shape shape = spelling.shapeOf(text);
        if (shape == NumberText.Shape.NO_NUMBER) {
            throw misfit(cell);
        }
        if (missing.matchesNumber(text)) {
            return Row.MISSING;
        }
        if (type == ColumnType.FLOAT) {
            return Value.of(NumberText.toDouble(text));
        }
        if (shape != NumberText.Shape.INTEGER) {
            throw misfit(cell);
        }
        return NumberText.toInteger(text);
    }

    private InputException misfit(Value cell) {
        return new InputException(Messages.quote(cell.text()) + " is not "
                + (type == ColumnType.INTEGER ? "an integer" : "a number") + ", as column_types demands");
    }
}
