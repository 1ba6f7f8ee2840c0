package dev.grazer.convert.table.column;

import dev.grazer.convert.table.row.Row;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import org.jspecify.annotations.Nullable;

/** A workbook's column that is named in {@code converters}. */
public final class ConvertedColumn implements Column {
    private final Conversion conversion;
    private final MissingTokens missing;
    private boolean hasGaps;
    private @Nullable String doubt;

    public ConvertedColumn(Conversion conversion, MissingTokens missing) {
        this.conversion = conversion;
        this.missing = missing;
    }

    @Override
    public void observe(Value cell) {
        Value converted = read(cell);
        if (Row.isMissing(converted)) {
            hasGaps = true;
        } else if (doubt == null && losesMeaning(cell)) {
            doubt = "converters makes " + converted.text() + " of " + Messages.quote(cell.text());
        }
    }

    private boolean losesMeaning(Value cell) {
        return (conversion == Conversion.INT && Floats.wholeAsInteger(cell) instanceof FloatValue)
                || (conversion == Conversion.BOOL && cell instanceof TextValue && !Row.isEmpty(cell));
    }

    @Override
    public ColumnType type() {
        return conversion.type();
    }

    @Override
    public boolean isPlainNumbers() {
        return conversion == Conversion.FLOAT || (conversion == Conversion.INT && !hasGaps);
    }

    @Override
    public void reportDoubts(Warnings warnings) {
        if (doubt != null) {
            warnings.warn(doubt);
        }
    }

    @Override
    public Value read(Value cell) {
        return conversion != Conversion.BOOL && missing.matches(cell) ? Row.MISSING : conversion.apply(cell);
    }
}
