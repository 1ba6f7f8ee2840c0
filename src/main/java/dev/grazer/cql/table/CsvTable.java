package dev.grazer.cql.table;

import dev.grazer.entity.Entity;
import dev.grazer.text.value.Whitespace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes a result as CSV. Units get a column of their own, so that a spreadsheet can reckon with the numbers. */
public final class CsvTable {
    private final ResultTable table;
    private final List<ResultColumn> columns;
    private final Appendable out;

    /** Takes a table that has included every entity. */
    public CsvTable(ResultTable table, Appendable out) {
        this.table = table;
        this.columns = table.columns();
        this.out = out;
    }

    public void writeHeader() {
        List<String> fields = new ArrayList<>();
        for (ResultColumn column : columns) {
            fields.add(asText(column.title()));
            if (table.hasUnits(column)) {
                fields.add(asText(column.title() + " unit"));
            }
        }
        write(fields);
    }

    public void writeRow(Entity entity) {
        List<String> fields = new ArrayList<>();
        for (ResultColumn column : columns) {
            Cell cell = column.cell(entity);
            boolean hasLists = table.hasLists(column);
            fields.add(cell.isNumber() ? cell.bareText(hasLists) : asText(cell.bareText(hasLists)));
            if (table.hasUnits(column)) {
                fields.add(asText(cell.units(hasLists)));
            }
        }
        write(fields);
    }

    /** An apostrophe keeps a spreadsheet from running what starts like a formula. Some skip blanks before it. */
    private static String asText(String text) {
        boolean risky = startsWithOneOf("\t\r", text) || startsWithOneOf("=+-@", Whitespace.stripLeading(text));
        return risky ? "'" + text : text;
    }

    private static boolean startsWithOneOf(String characters, String text) {
        return !text.isEmpty() && characters.indexOf(text.charAt(0)) >= 0;
    }

    private void write(List<String> fields) {
        try {
            CSVFormat.RFC4180.printRecord(out, fields.toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
