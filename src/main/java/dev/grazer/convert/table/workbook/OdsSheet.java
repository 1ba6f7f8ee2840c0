package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.Row;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import org.jspecify.annotations.Nullable;

/** Streams the cells of one sheet of an .ods workbook. Rows and cells that repeat are stored once, with a count. */
final class OdsSheet implements SheetReader {
    private final Tags tags;
    private final SheetBuilder sheet;
    private final OdsStyles styles;
    private int openGroups;
    private long column;

    OdsSheet(Tags tags, OdsStyles styles, SheetBuilder sheet) {
        this.styles = styles;
        this.tags = tags;
        this.sheet = sheet;
    }

    @Override
    public boolean readRow() {
        if (!findRow()) {
            if (tags.nextChild("table")) {
                sheet.doubts().noteOtherSheets();
            }
            tags.finish();
            return false;
        }
        sheet.startRow(sheet.lastRow() + 1, times("number-rows-repeated"));
        column = 0;
        while (tags.nextChild()) {
            long end = column + times("number-columns-repeated");
            switch (tags.name()) {
                case "table-cell" -> fill(end, readCell());
                case "covered-table-cell" -> {
                    tags.skip();
                    column = end;
                }
                default -> tags.skip();
            }
        }
        return true;
    }

    private boolean findRow() {
        while (openGroups >= 0) {
            if (!tags.nextChild()) {
                openGroups--;
                continue;
            }
            switch (tags.name()) {
                case "table-row" -> {
                    return true;
                }
                case "table-header-rows", "table-rows", "table-row-group" -> openGroups++;
                default -> tags.skip();
            }
        }
        return false;
    }

    private int times(String attribute) {
        return Math.max(tags.count(attribute, 1), 1);
    }

    private void fill(long end, Value cell) {
        if (!cell.equals(Row.EMPTY_CELL)) {
            for (long at = column; at < end; at++) {
                sheet.put(at, cell);
            }
        }
        column = end;
    }

    private Value readCell() {
        // LibreOffice marks an error by a second value-type, in a namespace of its own.
        String type = tags.has("value-type", "error") ? "error" : tags.attribute("value-type");
        String content = switch (type) {
            case "float", "percentage", "currency" -> tags.attribute("value");
            default -> tags.attribute(type + "-value");
        };
        boolean formula = !tags.attribute("formula").isEmpty();
        String shown = readParagraphs();
        return switch (type) {
            case "float", "percentage", "currency" ->
                sheet.require(CellValues.number(content), column, content, "a number");
            case "boolean" -> sheet.require(CellValues.truth(content), column, content, "a boolean");
            case "date", "time" -> sheet.require(CellValues.temporal(content), column, content, "a " + type);
            case "error" -> Row.MISSING;
            case "string" -> Row.cellOf(content.isEmpty() && shown != null ? shown : content);
            default -> shown != null ? Row.cellOf(shown) : formula ? NullValue.NULL : Row.EMPTY_CELL;
        };
    }

    /** The cell's text without its comment and drawings; null if it has no paragraph. */
    private @Nullable String readParagraphs() {
        StringBuilder text = null;
        while (tags.nextChild("p")) {
            text = text == null ? new StringBuilder() : text.append('\n');
            gather(text);
        }
        return text == null ? null : text.toString();
    }

    private void gather(StringBuilder text) {
        while (tags.nextChild(piece -> append(text, piece, 1))) {
            switch (tags.name()) {
                case "s" -> append(text, " ", tags.count("c", 1));
                case "tab" -> append(text, "\t", 1);
                case "line-break" -> append(text, "\n", 1);
                default -> {}
            }
            if (tags.name().equals("annotation")) {
                tags.skip();
            } else {
                int start = text.length();
                boolean raised = styles.raises(tags);
                gather(text);
                if (raised && SheetDoubts.raisesDigits(text, start)) {
                    sheet.doubts().superscript(column, text.toString());
                }
            }
        }
        sheet.checkText(text.length());
    }

    private void append(StringBuilder text, String piece, int times) {
        sheet.checkText(text.length() + (long) piece.length() * times);
        text.append(piece.repeat(times));
    }
}
