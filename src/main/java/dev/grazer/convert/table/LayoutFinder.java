package dev.grazer.convert.table;

import dev.grazer.convert.table.Layout.Field;
import dev.grazer.convert.table.row.HeadedRows;
import dev.grazer.convert.table.row.Row;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.value.Whitespace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Works out a table's columns from its header, its data and the cfood's options. */
final class LayoutFinder {
    private final TableSelection selection;
    private final HeadedRows head;
    private final TableBody body;
    private final boolean sheet;
    private final Warnings warnings;

    LayoutFinder(TableSelection selection, HeadedRows head, TableBody body, boolean sheet, Warnings warnings) {
        this.selection = selection;
        this.head = head;
        this.body = body;
        this.sheet = sheet;
        this.warnings = warnings;
    }

    Layout find() {
        Row header = head.header();
        if (header == null && body.rowCount() == 0) {
            return withoutRecords();
        }
        int width = sheet ? head.widest() : header == null ? body.firstSize() : header.size();
        List<String> names = selection.names();
        if (names.isEmpty()) {
            names = header == null ? ColumnNames.numbered(width) : ColumnNames.of(header, width);
        } else if ((sheet || header != null) && names.size() > Math.max(width, body.firstSize())) {
            throw new InputException(
                    "names lists " + Messages.count(names.size(), "column") + ", but the table has only " + width);
        }
        if (header != null) {
            warnOfHeader(header, width);
        }
        List<Value> kept = selection.kept();
        return kept == null ? allColumns(names, width) : keptColumns(kept, names, Math.max(width, body.firstSize()));
    }

    private Layout withoutRecords() {
        int position = selection.header().position().orElse(0);
        if (position > 0 && head.recordsRead() > 0) {
            throw new InputException("header is " + position + ", but the table ends before that record");
        }
        if (sheet) {
            warnings.warn("the sheet has no rows to read; sheet_name chooses another");
        } else {
            String problem = head.recordsRead() == 0 ? "is empty" : "holds only blank and skipped lines";
            if (selection.names().isEmpty()) {
                throw new InputException(problem);
            }
            warnings.warn(problem);
        }
        return Layout.NO_COLUMNS;
    }

    private void warnOfHeader(Row header, int width) {
        int named = header.filledPositions().length;
        if (head.titleLines() > 0) {
            warnings.warn("the header is taken from " + lineOf(header) + ", and what stands above it is skipped as a"
                    + " title; header or skiprows says where a table starts");
        } else if (head.possibleTitleLines() > 0) {
            warnings.warn(lineOf(header)
                    + " is taken as the header, since the cfood names its columns; if it is a title, set header: "
                    + head.possibleTitleLines() + ", and if not, header: 0");
        } else if (selection.header().skipsTitles() && width > 2 * named) {
            warnings.warn(lineOf(header) + " is taken as the header, but names " + named + " of "
                    + Messages.count(width, "column") + "; header or skiprows says where a table starts");
        }
        if (selection.names().isEmpty()) {
            warnOfSpaces(header);
        }
    }

    private void warnOfSpaces(Row header) {
        IntStream.range(0, header.size())
                .mapToObj(position -> header.cell(position).text())
                .filter(name -> !name.equals(Whitespace.strip(name)))
                .findFirst()
                .ifPresent(name ->
                        warnings.warn("the spaces in " + Messages.quote(name) + " are part of the column's name"));
    }

    private String lineOf(Row row) {
        return (sheet ? "row " : "line ") + row.line();
    }

    private Layout allColumns(List<String> names, int width) {
        int surplus = (sheet ? width : body.firstSize()) - names.size();
        if (surplus <= 0 || (!sheet && body.filledWidth() <= names.size())) {
            return withRowNames(fields(IntStream.range(0, names.size()), names), names.size());
        }
        List<Integer> nameless = selection.rowNames().isEmpty()
                ? IntStream.range(0, surplus).boxed().toList()
                : rowNamePositions(names.size() + surplus);
        String mismatch = "the data has " + Messages.count(names.size() + surplus, "field") + " for "
                + Messages.count(names.size(), "column name");
        if (nameless.size() != surplus) {
            throw new InputException(mismatch + ", so index_col must list " + Messages.count(surplus, "position"));
        }
        if (selection.rowNames().isEmpty()) {
            warnings.warn(mismatch + ", so the rows are named by their first "
                    + (surplus == 1 ? "field" : surplus + " fields")
                    + "; if that is not meant, check sep and skiprows");
        }
        Set<Integer> taken = Set.copyOf(nameless);
        return new Layout(
                nameless.stream()
                        .map(position -> new Field(position, ColumnNames.unnamed(position)))
                        .toList(),
                fields(IntStream.range(0, names.size() + surplus).filter(position -> !taken.contains(position)), names),
                names.size() + surplus);
    }

    private Layout keptColumns(List<Value> kept, List<String> names, int width) {
        boolean namesOnlyKept = selection.names().size() == Set.copyOf(kept).size()
                && kept.stream().allMatch(item -> item instanceof IntegerValue);
        int count = namesOnlyKept ? Math.max(width, Math.max(names.size(), body.filledWidth())) : names.size();
        int[] positions = kept.stream()
                .mapToInt(item -> keptPosition(item, names, count))
                .sorted()
                .distinct()
                .toArray();
        List<String> keptNames = namesOnlyKept
                ? names
                : Arrays.stream(positions).mapToObj(names::get).toList();
        if (selection.names().isEmpty() && body.firstSize() > count && body.filledWidth() > count) {
            warnings.warn("the data has more fields than the header has names, so the columns may be shifted");
        }
        return withRowNames(fields(Arrays.stream(positions), keptNames), Integer.MAX_VALUE);
    }

    /** A number is a position before it is a name, and a text is a name before it is a position. */
    private int keptPosition(Value item, List<String> names, int count) {
        Optional<Integer> position = OptionReader.wholeNumber(item).filter(number -> number >= 0 && number < count);
        int named = names.indexOf(item.text());
        if (named >= 0 && (position.isEmpty() || item instanceof TextValue)) {
            return named;
        }
        return position.orElseThrow(() -> new InputException(
                item instanceof IntegerValue
                        ? outOfRange("usecols", item.text(), count)
                        : ColumnNames.absent("usecols", item.text(), names)));
    }

    private Layout withRowNames(List<Field> fields, int mostFields) {
        List<Field> rowNames =
                rowNamePositions(fields.size()).stream().map(fields::get).toList();
        return new Layout(
                rowNames,
                fields.stream().filter(field -> !rowNames.contains(field)).toList(),
                mostFields);
    }

    private List<Integer> rowNamePositions(int count) {
        List<Integer> positions = new ArrayList<>();
        for (int given : selection.rowNames()) {
            if (given < -count || given >= count) {
                throw new InputException(outOfRange("index_col", Integer.toString(given), count));
            }
            if (positions.contains(Math.floorMod(given, count))) {
                throw new InputException("index_col lists the column " + given + " twice");
            }
            positions.add(Math.floorMod(given, count));
        }
        return positions;
    }

    private static String outOfRange(String key, String position, int count) {
        return key + ": there is no column " + position + " among " + count + ", counted from 0";
    }

    private static List<Field> fields(IntStream positions, List<String> names) {
        int[] places = positions.toArray();
        return IntStream.range(0, places.length)
                .mapToObj(i -> new Field(places[i], names.get(i)))
                .toList();
    }
}
