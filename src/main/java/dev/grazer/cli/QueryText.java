package dev.grazer.cli;

import dev.grazer.cql.table.ResultColumn;
import dev.grazer.cql.table.ResultTable;
import dev.grazer.store.QueryPages;
import dev.grazer.text.Messages;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Prints a query's result as a table for people. */
final class QueryText {
    /** A longer cell is printed whole, and shifts the rest of its own row only. */
    private static final int WIDEST_COLUMN = 60;

    private static final int GAP = 2;

    private final ResultTable table;
    private final PrintWriter out;
    private final Map<ResultColumn, Integer> widths = new HashMap<>();

    QueryText(ResultTable table, PrintWriter out) {
        this.table = table;
        this.out = out;
    }

    void print(QueryPages pages) {
        pages.forEach(entity -> {
            table.include(entity);
            table.columns().forEach(column -> widen(column, column.cell(entity).text()));
        });
        List<ResultColumn> columns = table.columns();
        columns.forEach(column -> widen(column, column.title()));
        printRow(columns, ResultColumn::title);
        printRow(columns, column -> "-".repeat(width(column)));
        pages.forEach(entity -> printRow(columns, column -> column.cell(entity).text()));
    }

    private void widen(ResultColumn column, String text) {
        widths.merge(column, Math.min(length(Messages.oneLine(text)), WIDEST_COLUMN), Math::max);
    }

    private void printRow(List<ResultColumn> columns, Function<ResultColumn, String> texts) {
        StringBuilder row = new StringBuilder();
        for (ResultColumn column : columns) {
            String text = Messages.oneLine(texts.apply(column));
            row.append(text).append(" ".repeat(Math.max(width(column) - length(text), 0) + GAP));
        }
        out.append(row.toString().stripTrailing()).append('\n');
    }

    private int width(ResultColumn column) {
        return widths.getOrDefault(column, 0);
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
