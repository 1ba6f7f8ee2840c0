package dev.grazer.convert.spss;

import dev.grazer.text.value.Value;
import java.util.List;
import java.util.Map;

/** One column of an SPSS file. */
public final class Variable {
    /** What the values are, if they have no labels. */
    public enum Kind {
        STRING,
        DATE,
        DATE_TIME,
        TIME,
        NUMBER;

        static Kind ofFormat(int code) {
            return switch (code) {
                case 20, 23, 24, 38, 39 -> DATE; // DATE, ADATE, JDATE, EDATE, SDATE
                case 22, 41 -> DATE_TIME; // DATETIME, YMDHMS
                case 21, 25 -> TIME; // TIME, DTIME
                default -> NUMBER;
            };
        }
    }

    private final String name;
    private final String label;
    private final Kind kind;
    private final Map<Value, Value> valueLabels;
    private final Field field;

    Variable(String name, String label, Kind kind, Map<Value, Value> valueLabels, Field field) {
        this.name = name;
        this.label = label;
        this.kind = kind;
        this.valueLabels = valueLabels;
        this.field = field;
    }

    public String name() {
        return name;
    }

    /** What the variable is about; empty if the file does not say. */
    public String label() {
        return label;
    }

    public Kind kind() {
        return kind;
    }

    /** The labels of its values, in the order of the values. */
    public List<String> valueLabels() {
        return valueLabels.values().stream().map(Value::text).toList();
    }

    boolean hasValueLabels() {
        return !valueLabels.isEmpty();
    }

    /** The value's label, or the value if it has none. */
    Value labelled(Value stored) {
        return valueLabels.getOrDefault(Field.withoutNegativeZero(stored), stored);
    }

    Field field() {
        return field;
    }
}
