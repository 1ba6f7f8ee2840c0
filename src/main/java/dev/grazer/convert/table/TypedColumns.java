package dev.grazer.convert.table;

import dev.grazer.convert.table.column.Column;
import dev.grazer.convert.table.column.ColumnType;
import dev.grazer.convert.table.column.Floats;
import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.Rows;
import dev.grazer.convert.table.row.TableLimits;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/** The columns of a layout, each with the type that its cells or the cfood give it. */
final class TypedColumns {
    private record Typed(Layout.Field field, Column column) {
        Warnings about(Warnings warnings) {
            return message -> warnings.warn(label() + message);
        }

        String label() {
            return "column " + Messages.quote(field.name()) + ": ";
        }
    }

    private final Typed[] rowNames;
    private final Typed[] cells;
    private final List<MappingValue.Key> keys;
    private final TableLimits limits;
    private final boolean allFloats;
    private final boolean hasDecimalPoints;

    /** Goes through all rows once. */
    TypedColumns(Layout layout, ColumnTyping typing, Rows rows, TableLimits limits, Warnings warnings)
            throws IOException {
        this.limits = limits;
        rowNames = typed(layout.rowNames(), typing::rowNameColumn);
        cells = typed(layout.cells(), typing::column);
        keys = List.copyOf(layout.cells().stream()
                .map(field -> MappingValue.Key.of(field.name()))
                .toList());
        Typed[] all =
                Stream.concat(Arrays.stream(rowNames), Arrays.stream(cells)).toArray(Typed[]::new);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            observe(all, row, layout.mostFields());
        }
        Optional<Typed> withPoints = Arrays.stream(all)
                .filter(typed -> typed.column().hasDecimalPoints())
                .findFirst();
        hasDecimalPoints = withPoints.isPresent();
        for (Typed typed : all) {
            withPoints.ifPresent(
                    witness -> typed.column().dropDecimalCommas(witness.field().name()));
            typed.column().reportDoubts(typed.about(warnings));
        }
        allFloats = Arrays.stream(cells).allMatch(typed -> typed.column().isPlainNumbers())
                && types().contains(ColumnType.FLOAT);
    }

    private static Typed[] typed(List<Layout.Field> fields, Function<String, Column> columns) {
        return fields.stream()
                .map(field -> new Typed(field, columns.apply(field.name())))
                .toArray(Typed[]::new);
    }

    private void observe(Typed[] all, Row row, int mostFields) {
        if (row.size() > mostFields && row.filledSize() > mostFields) {
            throw new InputException(
                    limits.at(row.line()),
                    "this record has " + row.filledSize() + " fields, but the table has "
                            + Messages.count(mostFields, "column")
                            + "; check its quotes, or set sep, skiprows or usecols");
        }
        for (Typed typed : all) {
            try {
                typed.column().observe(row.cell(typed.field().position()));
            } catch (InputException e) {
                throw located(e, typed, row);
            }
        }
    }

    /** Whether a column shows that a guessed decimal comma is none. */
    boolean hasDecimalPoints() {
        return hasDecimalPoints;
    }

    /** The names of the columns that stay in a row. */
    List<String> names() {
        return keys.stream().map(MappingValue.Key::name).toList();
    }

    /** Their types, each taken alone. */
    List<ColumnType> types() {
        return Arrays.stream(cells).map(typed -> typed.column().type()).toList();
    }

    MappingValue cellsOf(Row row) {
        Value[] values = new Value[cells.length];
        for (int i = 0; i < values.length; i++) {
            Value value = read(cells[i], row);
            values[i] = allFloats ? Floats.widen(value) : value;
        }
        return new MappingValue(keys, List.of(values));
    }

    String nameOf(Row row, long index) {
        if (rowNames.length <= 1) {
            return rowNames.length == 0
                    ? Long.toString(index)
                    : read(rowNames[0], row).text();
        }
        StringJoiner tuple = new StringJoiner(", ", "(", ")");
        for (Typed typed : rowNames) {
            Value part = read(typed, row);
            tuple.add(part instanceof DateTimeValue ? "Timestamp('" + part.text() + "')" : part.repr());
        }
        return tuple.toString();
    }

    private Value read(Typed typed, Row row) {
        try {
            return typed.column().read(row.cell(typed.field().position()));
        } catch (InputException e) {
            throw located(e, typed, row);
        }
    }

    private InputException located(InputException fault, Typed typed, Row row) {
        return new InputException(limits.at(row.line()), typed.label() + fault.problem(), fault);
    }
}
