package dev.grazer.convert.spss;

import dev.grazer.convert.Children;
import dev.grazer.convert.spss.Variable.Kind;
import dev.grazer.element.DictElement;
import dev.grazer.element.Element;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cases as dict elements, with the types that pandas would give them. */
final class CaseElements implements Children {
    private static final Value NAN = Value.of(Double.NaN);

    private final SpssFile file;
    private final List<Variable> variables;
    private final List<MappingValue.Key> keys;
    private final BitSet fractional;
    private final Cases cases;
    private final Warnings warnings;
    private long index;

    private CaseElements(SpssFile file, Warnings warnings) throws IOException {
        this.file = file;
        this.warnings = warnings;
        variables = file.variables();
        keys = List.copyOf(variables.stream()
                .map(variable -> MappingValue.Key.of(variable.name()))
                .toList());
        fractional = findFractional(file, warnings);
        cases = Cases.open(file, warnings);
    }

    /** Reads the file twice, since any case may decide a variable's type. So damage is found before the first row. */
    static CaseElements of(SpssFile file, Warnings warnings) throws IOException {
        try {
            return new CaseElements(file, warnings);
        } catch (InputException e) {
            throw e.orAt(file.source().location());
        }
    }

    /** The variables that have a number that is no 64-bit integer. */
    private static BitSet findFractional(SpssFile file, Warnings warnings) throws IOException {
        BitSet fractional = new BitSet();
        try (Cases cases = Cases.open(file, warnings)) {
            while (cases.next()) {
                for (int i = 0; i < file.variables().size(); i++) {
                    if (file.variables().get(i).field() instanceof Field.Numeric field) {
                        double number = cases.row().getDouble(field.offset());
                        if (!isInteger(number) && !field.isMissing(number)) {
                            fractional.set(i);
                        }
                    }
                }
            }
        }
        return fractional;
    }

    private static boolean isInteger(double number) {
        return number == Math.rint(number) && number >= -0x1p63 && number < 0x1p63;
    }

    @Override
    public @Nullable Element next() throws IOException {
        if (!cases.next()) {
            return null;
        }
        Value[] values = new Value[variables.size()];
        boolean hasText = false;
        boolean hasOther = false;
        for (int i = 0; i < values.length; i++) {
            Variable variable = variables.get(i);
            Value stored = variable.field().read(cases.row());
            values[i] = stored.isNull() ? missing(variable) : present(variable, stored, fractional.get(i));
            if (!stored.isNull()) {
                boolean isText =
                        values[i] instanceof TextValue && (variable.hasValueLabels() || variable.kind() == Kind.STRING);
                hasText |= isText;
                hasOther |= !isText;
            }
        }
        List<Value> row = Arrays.asList(values);
        if (hasText && !hasOther) {
            // pandas takes such a row for a list of texts, in which every gap is NaN.
            row.replaceAll(value -> value.isNull() ? NAN : value);
        }
        return new DictElement(Long.toString(index++), new MappingValue(keys, row), true);
    }

    private static Value missing(Variable variable) {
        boolean isNan = variable.hasValueLabels() || variable.kind() == Kind.DATE || variable.kind() == Kind.TIME;
        return isNan ? NAN : NullValue.NULL;
    }

    private Value present(Variable variable, Value stored, boolean hasFractions) {
        if (variable.hasValueLabels()) {
            return variable.labelled(stored);
        }
        if (!(stored instanceof FloatValue number)) {
            return stored;
        }
        if (variable.kind() == Kind.NUMBER) {
            return hasFractions ? stored : Value.of((long) number.value());
        }
        if (!Times.isInRange(number.value())) {
            warnings.warn(
                    file.source().location(),
                    "the variable " + Messages.quote(variable.name())
                            + " has a time outside the years 1 to 9999, which stays a number of seconds");
            return stored;
        }
        return switch (variable.kind()) {
            case DATE -> Times.date(number.value());
            case DATE_TIME -> Times.dateTime(number.value());
            default -> Times.time(number.value());
        };
    }

    @Override
    public int count() {
        return (int) Math.max(0, Math.min(file.caseCount(), Integer.MAX_VALUE));
    }

    @Override
    public void close() throws IOException {
        cases.close();
    }
}
