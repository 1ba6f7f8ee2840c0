package dev.grazer.convert.table.column;

import dev.grazer.convert.table.row.NumberText;
import dev.grazer.convert.table.row.Row;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A column that gets the narrowest type that fits all of its cells. */
public final class InferredColumn implements Column {
    /** Fewer digits than 2^53 has. */
    private static final int SURELY_EXACT_LENGTH = 15;

    private final Spelling spelling;
    private final NumberDoubts doubts;
    private final StrayTexts strays = new StrayTexts();
    private final CodesAmongFloats codes = new CodesAmongFloats();
    private @Nullable String pointsElsewhere;
    private boolean allNumbers = true;
    private boolean allIntegers = true;
    private boolean allTruths = true;
    private boolean allBooleanCells = true;
    private boolean readsWords = true;
    private boolean hasCells;

    public InferredColumn(Spelling spelling) {
        this.spelling = spelling;
        this.doubts = new NumberDoubts(spelling);
    }

    @Override
    public void observe(Value cell) {
        if (!allNumbers && !allTruths && strays.hasSeenEnough()) {
            return;
        }
        if (!hasCells && cell instanceof BooleanValue) {
            // pandas looks for boolean words only in a column that does not start with a real boolean.
            readsWords = false;
        }
        hasCells = true;
        allBooleanCells &= cell instanceof BooleanValue;
        if (spelling.missing().matches(cell)) {
            allIntegers = false;
        } else if (cell instanceof TextValue text) {
            observeText(text.text());
        } else if (cell instanceof IntegerValue || cell instanceof FloatValue) {
            allTruths = false;
            allIntegers &= Floats.wholeAsInteger(cell) instanceof IntegerValue;
            strays.observeNumber();
        } else if (!(cell instanceof BooleanValue)) {
            allTruths = false;
            observeOther(cell.text());
        }
    }

    private void observeText(String text) {
        allTruths = allTruths && readsWords && spelling.truthOf(text) != null;
        NumberText.Shape shape = spelling.shapeOf(text);
        if (shape == NumberText.Shape.NO_NUMBER || !doubts.accepts(text, shape)) {
            observeOther(text);
        } else {
            allIntegers &=
                    shape == NumberText.Shape.INTEGER && !spelling.missing().matchesNumber(text);
            strays.observeNumber();
            codes.observe(text, shape);
        }
    }

    private void observeOther(String text) {
        allNumbers = false;
        strays.observeOther(text);
    }

    @Override
    public ColumnType type() {
        if (!hasCells) {
            return ColumnType.FLOAT;
        }
        if (allNumbers && !allBooleanCells) {
            return allIntegers ? ColumnType.INTEGER : ColumnType.FLOAT;
        }
        return allTruths ? ColumnType.BOOLEAN : ColumnType.TEXT;
    }

    @Override
    public boolean isPlainNumbers() {
        return type() == ColumnType.INTEGER || type() == ColumnType.FLOAT;
    }

    @Override
    public boolean hasDecimalPoints() {
        return doubts.hasOnlyPoints() && strays.areFewerThanNumbers();
    }

    @Override
    public void dropDecimalCommas(String witness) {
        if (allNumbers && doubts.hasCommas() && spelling.decimal() != DecimalMark.GIVEN_COMMA) {
            allNumbers = false;
            pointsElsewhere = witness;
        }
    }

    @Override
    public void reportDoubts(Warnings warnings) {
        if (pointsElsewhere != null) {
            warnings.warn("is text, since " + Messages.quote(pointsElsewhere)
                    + " has decimal points; if its commas are decimal marks too, set decimal: \",\"");
        } else if (isPlainNumbers()) {
            doubts.report(warnings);
            codes.report(warnings);
        } else if (type() == ColumnType.TEXT) {
            strays.report(warnings, !spelling.sheet() && spelling.decimal() == DecimalMark.POINT);
        }
    }

    @Override
    public Value read(Value cell) {
        if (spelling.missing().matches(cell)) {
            return Row.MISSING;
        }
        return switch (type()) {
            case TEXT -> Floats.wholeAsInteger(cell);
            case BOOLEAN -> cell instanceof TextValue ? Objects.requireNonNull(spelling.truthOf(cell.text())) : cell;
            case INTEGER -> cell instanceof TextValue text ? NumberText.toInteger(text.text()) : asNumber(cell);
            case FLOAT -> cell instanceof TextValue text ? readFloat(text.text()) : asFloat(cell);
        };
    }

    private static Value asFloat(Value cell) {
        return cell instanceof FloatValue ? cell : Floats.widen(asNumber(cell));
    }

    private Value readFloat(String text) {
        if (spelling.missing().matchesNumber(text)) {
            return Row.MISSING;
        }
        if (text.length() > SURELY_EXACT_LENGTH && NumberText.shapeOf(text) == NumberText.Shape.INTEGER) {
            return Floats.widen(NumberText.toInteger(text));
        }
        return Value.of(NumberText.toDouble(text));
    }

    /** A sheet's boolean as 1 or 0, and its whole numbers as integers; any other cell as it is. */
    static Value asNumber(Value cell) {
        return cell instanceof BooleanValue truth ? Value.of(truth.value() ? 1 : 0) : Floats.wholeAsInteger(cell);
    }
}
