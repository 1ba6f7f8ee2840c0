package dev.grazer.convert.table;

import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.table.column.Column;
import dev.grazer.convert.table.column.ColumnType;
import dev.grazer.convert.table.column.Conversion;
import dev.grazer.convert.table.column.ConvertedColumn;
import dev.grazer.convert.table.column.DatedColumn;
import dev.grazer.convert.table.column.DecimalMark;
import dev.grazer.convert.table.column.DeclaredColumn;
import dev.grazer.convert.table.column.InferredColumn;
import dev.grazer.convert.table.column.MissingTokens;
import dev.grazer.convert.table.column.Spelling;
import dev.grazer.text.Warnings;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a cfood says about the types of columns.
 *
 * @param datesRowNames the option {@code parse_dates}
 */
record ColumnTyping(
        Spelling spelling,
        Map<String, ColumnType> declared,
        Map<String, Conversion> conversions,
        boolean datesRowNames) {
    static final ColumnTyping STANDARD_CSV = new ColumnTyping(
            new Spelling(MissingTokens.of(true, List.of()), Set.of(), Set.of(), DecimalMark.POINT, false),
            Map.of(),
            Map.of(),
            false);

    private static final Map<String, ColumnType> DECLARABLE =
            Map.of("text", ColumnType.TEXT, "integer", ColumnType.INTEGER, "float", ColumnType.FLOAT);

    static ColumnTyping read(NodeSettings node, boolean sheet) {
        OptionReader options = new OptionReader(node);
        Spelling spelling = new Spelling(
                MissingTokens.of(options.flag("keep_default_na", true), options.texts("na_values")),
                Set.copyOf(options.texts("true_values")),
                Set.copyOf(options.texts("false_values")),
                DecimalMark.POINT,
                sheet);
        return new ColumnTyping(
                spelling,
                options.perColumn("column_types", DECLARABLE),
                sheet ? options.perColumn("converters", Conversion.BY_NAME) : Map.of(),
                sheet && node.flag("parse_dates", false));
    }

    ColumnTyping with(DecimalMark decimal) {
        return new ColumnTyping(spelling.with(decimal), declared, conversions, datesRowNames);
    }

    Column column(String name) {
        ColumnType type = declared.get(name);
        if (type != null) {
            return new DeclaredColumn(type, spelling);
        }
        Conversion conversion = conversions.get(name);
        return conversion == null ? new InferredColumn(spelling) : new ConvertedColumn(conversion, spelling.missing());
    }

    Column rowNameColumn(String name) {
        return datesRowNames ? new DatedColumn(column(name), spelling.missing()) : column(name);
    }

    void warnOfUnknownColumns(List<String> names, Warnings warnings) {
        for (String name : declared.keySet()) {
            if (!names.contains(name)) {
                warnings.warn(ColumnNames.absent("column_types", name, names));
            }
        }
    }
}
