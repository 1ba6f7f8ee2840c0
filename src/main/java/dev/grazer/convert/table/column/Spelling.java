package dev.grazer.convert.table.column;

import dev.grazer.convert.table.row.NumberText;
import dev.grazer.text.Names;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.Value;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one table writes its values.
 *
 * @param sheet whether the table is a workbook's, whose texts are booleans in fewer letter cases
 */
public record Spelling(
        MissingTokens missing, Set<String> trueWords, Set<String> falseWords, DecimalMark decimal, boolean sheet) {
    public Spelling {
        trueWords = Set.copyOf(trueWords);
        falseWords = Set.copyOf(falseWords);
    }

    public Spelling with(DecimalMark mark) {
        return new Spelling(missing, trueWords, falseWords, mark, sheet);
    }

    NumberText.Shape shapeOf(String text) {
        NumberText.Shape shape = NumberText.shapeOf(text);
        return shape == NumberText.Shape.FLOAT_WITH_COMMA && decimal == DecimalMark.POINT
                ? NumberText.Shape.NO_NUMBER
                : shape;
    }

    /** The boolean that the text spells, or null. */
    @Nullable
    BooleanValue truthOf(String text) {
        if (trueWords.contains(text) || falseWords.contains(text)) {
            return Value.of(trueWords.contains(text));
        }
        return switch (sheet ? text : Names.fold(text)) {
            case "true", "True", "TRUE" -> BooleanValue.TRUE;
            case "false", "False", "FALSE" -> BooleanValue.FALSE;
            default -> null;
        };
    }
}
