package dev.grazer.element;

import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;

/**
 * A mapping.
 *
 * @param isRow whether it is a row of a table, in which NaN stands for an empty cell
 */
public record DictElement(String name, MappingValue value, boolean isRow) implements ValueElement {
    /** The entries as a record takes them: an empty cell has no value, whatever the type of its column. */
    public MappingValue properties() {
        if (!isRow || value.values().stream().noneMatch(DictElement::isNan)) {
            return value;
        }
        return new MappingValue(
                value.keys(),
                value.values().stream()
                        .map(cell -> isNan(cell) ? NullValue.NULL : cell)
                        .toList());
    }

    private static boolean isNan(Value cell) {
        return cell instanceof FloatValue number && Double.isNaN(number.value());
    }
}
