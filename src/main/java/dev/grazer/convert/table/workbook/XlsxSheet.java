package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.Row;
import dev.grazer.text.Messages;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Streams the cells of one sheet of an .xlsx workbook. */
final class XlsxSheet implements SheetReader {
    private static final int MOST_COLUMN_LETTERS = 6;

    private final Tags tags;
    private final SharedTexts texts;
    private final CellStyles styles;
    private final SheetBuilder sheet;
    private boolean atRow;
    private long column;

    XlsxSheet(Tags tags, SharedTexts texts, CellStyles styles, SheetBuilder sheet) {
        this.tags = tags;
        this.texts = texts;
        this.styles = styles;
        this.sheet = sheet;
        atRow = tags.nextChild("sheetData") && tags.nextChild("row");
    }

    @Override
    public boolean readRow() {
        if (!atRow) {
            tags.finish();
            return false;
        }
        int number = tags.count("r", -1);
        sheet.startRow(number < 0 ? sheet.lastRow() + 1 : number, 1);
        column = -1;
        // Some programs open a row anew for each of its cells.
        do {
            readCells();
            atRow = tags.nextChild("row");
        } while (atRow && tags.count("r", -1) == sheet.lastRow());
        return true;
    }

    private void readCells() {
        while (tags.nextChild("c")) {
            String reference = tags.attribute("r");
            column = reference.isEmpty() ? column + 1 : columnOf(reference);
            sheet.put(column, readCell());
        }
    }

    private long columnOf(String reference) {
        long number = 0;
        for (int i = 0; i < Math.min(reference.length(), MOST_COLUMN_LETTERS); i++) {
            int letter = Character.toUpperCase(reference.charAt(i));
            if (letter < 'A' || letter > 'Z') {
                break;
            }
            number = number * 26 + letter - 'A' + 1;
        }
        if (number == 0) {
            throw sheet.damaged(sheet.firstRow(), Messages.quote(reference) + " is no cell");
        }
        return number - 1;
    }

    private Value readCell() {
        String type = tags.attribute("t");
        int style = tags.count("s", 0);
        String content = null;
        boolean formula = false;
        while (tags.nextChild()) {
            switch (tags.name()) {
                case "v" -> content = tags.text();
                case "is" -> {
                    content = inlineText();
                    type = "inlineStr";
                }
                default -> {
                    formula |= tags.name().equals("f");
                    tags.skip();
                }
            }
        }
        if (content == null || (content.isEmpty() && !type.equals("str"))) {
            return formula ? NullValue.NULL : Row.EMPTY_CELL;
        }
        if (formula) {
            sheet.doubts().formula(column, Objects.requireNonNullElse(CellValues.number(content), Row.MISSING));
        }
        return valueOf(type, content, style);
    }

    private String inlineText() {
        XlsxText inline = XlsxText.read(tags, sheet);
        if (inline.raisesDigits()) {
            sheet.doubts().superscript(column, inline.text());
        }
        return inline.text();
    }

    private Value valueOf(String type, String content, int style) {
        return switch (type) {
            case "", "n" ->
                styles.apply(style, require(CellValues.number(content.strip()), content, "a number"), column);
            case "s" -> sharedText(content);
            case "str" -> Value.of(XlsxText.unescape(content));
            case "inlineStr" -> Value.of(content);
            case "b" -> require(CellValues.truth(content), content, "a boolean");
            case "d" -> styles.applyToWritten(style, require(CellValues.temporal(content), content, "a date"));
            case "e" -> Row.MISSING;
            default -> require(null, type, "a known type");
        };
    }

    private Value sharedText(String index) {
        try {
            return texts.cell(Long.parseLong(index.strip()), sheet, column);
        } catch (NumberFormatException e) {
            return require(null, index, SharedTexts.EXPECTED);
        }
    }

    private Value require(@Nullable Value value, String content, String expected) {
        return sheet.require(value, column, content, expected);
    }
}
