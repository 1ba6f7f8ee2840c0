package dev.grazer.convert.table.column;

import dev.grazer.convert.table.row.DateText;
import dev.grazer.convert.table.row.Row;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;

/** What {@code converters} can make of a workbook's cell. */
public enum Conversion {
    STR(ColumnType.TEXT, "a text"),
    INT(ColumnType.INTEGER, "an integer"),
    FLOAT(ColumnType.FLOAT, "a number"),
    BOOL(ColumnType.BOOLEAN, "a boolean"),
    DATE(ColumnType.TEXT, "a date (YYYY-MM-DD or MM/DD/YYYY)");

    public static final Map<String, Conversion> BY_NAME =
            Map.of("str", STR, "int", INT, "float", FLOAT, "bool", BOOL, "date", DATE, "datetime", DATE, "time", DATE);

    private final ColumnType type;
    private final String result;

    Conversion(ColumnType type, String result) {
        this.type = type;
        this.result = result;
    }

    ColumnType type() {
        return type;
    }

    Value apply(Value cell) {
        Optional<? extends Value> converted = switch (this) {
            case STR -> Optional.of(Value.of(Floats.wholeAsInteger(cell).text()));
            case INT -> toInteger(InferredColumn.asNumber(cell));
            case FLOAT -> Numbers.parseFloat(InferredColumn.asNumber(cell).text());
            case BOOL -> Optional.of(Value.of(isTrue(cell)));
            case DATE -> toDate(cell);
        };
        return converted.orElseThrow(() ->
                new InputException(Messages.quote(cell.text()) + " is not " + result + ", as converters demands"));
    }

    private static Optional<IntegerValue> toInteger(Value cell) {
        if (cell instanceof FloatValue number && Double.isFinite(number.value())) {
            return Optional.of(IntegerValue.of(new BigDecimal(number.value()).toBigInteger()));
        }
        return Numbers.parseInteger(cell.text());
    }

    private static boolean isTrue(Value cell) {
        return !Row.isEmpty(cell) && !InferredColumn.asNumber(cell).equals(Value.of(0));
    }

    private static Optional<DateTimeValue> toDate(Value cell) {
        if (cell instanceof DateTimeValue date) {
            return Optional.of(date);
        }
        return cell instanceof TextValue
                ? DateText.yearFirst(cell.text()).or(() -> DateText.monthFirst(cell.text()))
                : Optional.empty();
    }
}
