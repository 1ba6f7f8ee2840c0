package dev.grazer.convert.table;

import dev.grazer.convert.Children;
import dev.grazer.convert.table.row.HeadedRows;
import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.Rows;
import dev.grazer.convert.table.row.TableLimits;
import dev.grazer.element.DictElement;
import dev.grazer.element.Element;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.MappingValue;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The typed rows of a file. The file has been read and closed by the time that there is a table. */
final class Table implements Children {
    private final TableBody body;
    private final Warnings warnings;
    private final TypedColumns columns;
    private final RowFilter filter;
    private final Rows rows;
    private final RowDoubts doubts;
    private long index;

    private Table(Rows source, TableBody body, TableOptions options, TableLimits limits, Warnings warnings)
            throws IOException {
        this.body = body;
        this.warnings = warnings;

        TableSelection selection = options.selection();
        HeadedRows head = new HeadedRows(source, selection.header());
        body.read(head, selection.mostRows(), options.sheet(), limits);
        Layout layout = new LayoutFinder(selection, head, body, options.sheet(), warnings).find();
        limits.checkRectangle(body.rowCount(), layout.all().size(), 0);
        warnOfUncomputedFormulas(layout, selection, body, warnings);
        if (!layout.all().isEmpty()) {
            options.typing()
                    .warnOfUnknownColumns(
                            layout.all().stream().map(Layout.Field::name).toList(), warnings);
        }
        List<Integer> filledDown = selection.fillsRowNames()
                ? layout.rowNames().stream().map(Layout.Field::position).toList()
                : List.of();
        columns = new TypedColumns(layout, options.typing(), body.rows(filledDown), limits, warnings);
        doubts = new RowDoubts(layout, options, warnings);
        filter = new RowFilter(options.checks(), columns.names());
        rows = layout.all().isEmpty() ? () -> null : body.rows(filledDown);
    }

    /** Closes the source. */
    static Table read(Rows source, TableOptions options, UserFile file, Warnings warnings) throws IOException {
        TableBody body = new TableBody();
        try (source) {
            return new Table(source, body, options, new TableLimits(file), warnings);
        } catch (IOException | RuntimeException e) {
            body.close();
            throw e;
        }
    }

    private static void warnOfUncomputedFormulas(
            Layout layout, TableSelection selection, TableBody body, Warnings warnings) {
        Map<Integer, String> names =
                layout.all().stream().collect(Collectors.toMap(Layout.Field::position, Layout.Field::name));
        body.uncomputed()
                .filter(position -> selection.kept() == null || names.containsKey(position))
                .mapToObj(position -> names.getOrDefault(position, ColumnNames.unnamed(position)))
                .forEach(name -> warnings.warn("column " + Messages.quote(name) + ": a formula has no stored result and"
                        + " counts as missing; open the workbook in a spreadsheet program and save it again"));
    }

    TypedColumns columns() {
        return columns;
    }

    @Override
    public @Nullable Element next() throws IOException {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            String name = columns.nameOf(row, index++);
            MappingValue cells = columns.cellsOf(row);
            if (filter.keeps(cells, row.line())) {
                doubts.observe(row);
                return new DictElement(name, cells, true);
            }
        }
        filter.report(warnings);
        doubts.report();
        return null;
    }

    @Override
    public void close() throws IOException {
        body.close();
    }
}
