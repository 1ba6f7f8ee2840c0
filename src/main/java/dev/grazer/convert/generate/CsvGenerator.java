package dev.grazer.convert.generate;

import dev.grazer.convert.table.CsvOutline;
import dev.grazer.convert.table.column.ColumnType;
import dev.grazer.convert.table.csv.CsvFile;
import dev.grazer.convert.table.csv.CsvOptions;
import dev.grazer.convert.table.row.HeadedRows;
import dev.grazer.convert.table.row.HeaderRule;
import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.Rows;
import dev.grazer.entity.Datatype;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.yaml.YamlQuoting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Drafts a model and a cfood from the columns of a CSV or TSV file. */
public final class CsvGenerator {
    private CsvGenerator() {}

    public static GeneratedFiles draft(UserFile input, Warnings warnings) {
        CsvOutline outline = CsvOutline.of(input, warnings);
        List<InputColumn> columns = outline.columns().stream()
                .map(heading -> new InputColumn(heading.name(), datatype(heading.type()), ""))
                .toList();
        List<String> settings = new ArrayList<>(List.of("sep: " + YamlQuoting.scalar(outline.separator())));
        if (outline.decimalCommas()) {
            settings.add("decimal: ','");
        }
        // The converter looks for title lines only if the cfood does not speak of unnamed columns.
        if (columns.stream().anyMatch(column -> column.name().contains("Unnamed"))) {
            settings.addAll(titleSkipping(input));
        }
        settings.addAll(integerColumns(columns));
        String fileName = String.valueOf(input.path().getFileName());
        return new GeneratedFiles(
                new Source(Source.Format.CSV, fileName, settings, columns, Map.of()), input, warnings);
    }

    private static Datatype datatype(ColumnType type) {
        return switch (type) {
            case BOOLEAN -> Datatype.BOOLEAN;
            case INTEGER -> Datatype.INTEGER;
            case FLOAT -> Datatype.DOUBLE;
            case TEXT -> Datatype.TEXT;
        };
    }

    private static List<String> integerColumns(List<InputColumn> columns) {
        List<String> lines = new ArrayList<>();
        for (InputColumn column : columns) {
            if (column.datatype().equals(Datatype.INTEGER)) {
                lines.add(("  " + YamlQuoting.key(column.name()) + " integer").replace("\n", "\n  "));
            }
        }
        if (!lines.isEmpty()) {
            lines.add(
                    0, "# Else a gap, or a row of numbers only, would make floats that IntegerElement does not match.");
            lines.add(1, "column_types:");
        }
        return lines;
    }

    private static List<String> titleSkipping(UserFile input) {
        try {
            CsvFile csv = new CsvFile(input, CsvOptions.GUESS_ALL, HeaderRule.STANDARD, Warnings.IGNORE);
            try (Rows rows = csv.rows()) {
                HeadedRows table = new HeadedRows(rows, HeaderRule.STANDARD);
                Row header = table.header();
                return header == null || table.titleLines() == 0
                        ? List.of()
                        : List.of("skiprows: " + recordsBefore(header, csv));
            }
        } catch (IOException e) {
            throw InputException.unreadable(input.shown(), e);
        }
    }

    /** A record may take several lines, and a first line {@code sep=;} counts although it is not among the rows. */
    private static long recordsBefore(Row header, CsvFile csv) throws IOException {
        try (Rows rows = csv.rows()) {
            Row row = rows.next();
            long count = row == null ? 0 : row.line() - 1;
            for (; row != null && row.line() < header.line(); row = rows.next()) {
                count++;
            }
            return count;
        }
    }
}
