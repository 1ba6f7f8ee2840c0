package dev.grazer.convert.table.column;

import dev.grazer.convert.table.row.NumberText;
import dev.grazer.convert.table.row.Row;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The cells that stand for no value. */
public final class MissingTokens {
    private static final List<String> STANDARD = List.of(
            "",
            "NA",
            "N/A",
            "n/a",
            "#N/A",
            "#N/A N/A",
            "#NA",
            "<NA>",
            "NULL",
            "null",
            "None",
            "NaN",
            "nan",
            "-NaN",
            "-nan",
            "1.#IND",
            "-1.#IND",
            "1.#QNAN",
            "-1.#QNAN");

    private final List<String> given;
    private final Set<String> texts = new HashSet<>();
    private final Set<Double> numbers = new HashSet<>();

    private MissingTokens(List<String> standard, List<String> given) {
        this.given = List.copyOf(given);
        texts.addAll(standard);
        texts.addAll(given);
        for (String token : given) {
            Numbers.parseFloat(token).filter(number -> !Row.isMissing(number)).ifPresent(this::addNumber);
        }
    }

    public static MissingTokens of(boolean keepStandard, List<String> given) {
        return new MissingTokens(keepStandard ? STANDARD : List.of(), given);
    }

    /** These tokens without the standard words, such as NA. */
    MissingTokens withoutStandardWords() {
        return new MissingTokens(texts.contains("") ? List.of("") : List.of(), given);
    }

    /** Whether the cell is missing in a column of any type. */
    boolean matches(Value cell) {
        if (cell instanceof TextValue text) {
            return texts.contains(text.text());
        }
        if (cell instanceof FloatValue number) {
            return Double.isNaN(number.value()) || matches(number.value());
        }
        return cell instanceof IntegerValue integer ? matches(integer.doubleValue()) : cell.isNull();
    }

    /** Whether a text that is some number spells a numeric token, which makes it missing in a column of numbers. */
    boolean matchesNumber(String number) {
        return !numbers.isEmpty() && matches(NumberText.toDouble(number));
    }

    private boolean matches(double number) {
        return !numbers.isEmpty() && numbers.contains(withoutNegativeZero(number));
    }

    private void addNumber(FloatValue number) {
        numbers.add(withoutNegativeZero(number.value()));
        texts.add(number.text());
        if (Double.isFinite(number.value()) && number.value() == Math.rint(number.value())) {
            texts.add(new BigDecimal(number.value()).toBigInteger().toString());
        }
    }

    private static double withoutNegativeZero(double number) {
        return number == 0 ? 0 : number;
    }
}
