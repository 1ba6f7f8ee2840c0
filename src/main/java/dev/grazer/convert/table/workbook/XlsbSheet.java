package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.Row;
import dev.grazer.text.value.Value;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Streams the cells of one sheet of an .xlsb workbook. */
final class XlsbSheet implements SheetReader {
    private static final int ROW = 0;
    private static final int BLANK = 1;
    private static final int SHORT_NUMBER = 2;
    private static final int ERROR = 3;
    private static final int BOOLEAN = 4;
    private static final int NUMBER = 5;
    private static final int TEXT = 6;
    private static final int SHARED_TEXT = 7;
    private static final int TEXT_FORMULA = 8;
    private static final int NUMBER_FORMULA = 9;
    private static final int BOOLEAN_FORMULA = 10;
    private static final int ERROR_FORMULA = 11;
    private static final int RICH_TEXT = 62;

    /** Added to the types from BLANK to SHARED_TEXT for a cell that follows the last, and so states no column. */
    private static final int IN_NEXT_COLUMN = 11;

    private static final int STYLE_BITS = 0xFFFFFF;

    private final XlsbRecords records;
    private final SharedTexts texts;
    private final CellStyles styles;
    private final SheetBuilder sheet;
    private @Nullable RecordFields nextRow;
    private long column;

    XlsbSheet(XlsbRecords records, SharedTexts texts, CellStyles styles, SheetBuilder sheet) {
        this.records = records;
        this.texts = texts;
        this.styles = styles;
        this.sheet = sheet;
        nextRow = readToNextRow(settings -> {});
    }

    @Override
    public boolean readRow() {
        if (nextRow == null) {
            return false;
        }
        sheet.startRow(nextRow.uint32() + 1, 1);
        column = -1;
        nextRow = readToNextRow(this::readIfCell);
        return true;
    }

    private @Nullable RecordFields readToNextRow(Consumer<RecordFields> reader) {
        RecordFields record = records.next();
        while (record != null && record.type() != ROW) {
            reader.accept(record);
            record = records.next();
        }
        return record;
    }

    private void readIfCell(RecordFields record) {
        int type = record.type();
        if (type <= ERROR_FORMULA || type == RICH_TEXT) {
            column = record.uint32();
            sheet.put(column, valueOf(type, record));
        } else if (type <= SHARED_TEXT + IN_NEXT_COLUMN) {
            column++;
            sheet.put(column, valueOf(type - IN_NEXT_COLUMN, record));
        }
    }

    private Value valueOf(int type, RecordFields cell) {
        int style = (int) cell.uint32() & STYLE_BITS;
        return switch (type) {
            case BLANK -> Row.EMPTY_CELL;
            case SHORT_NUMBER -> styles.apply(style, cell.shortNumber(), column);
            case NUMBER -> styles.apply(style, cell.number(), column);
            case NUMBER_FORMULA -> {
                Value result = cell.number();
                sheet.doubts().formula(column, result);
                yield styles.apply(style, result, column);
            }
            case BOOLEAN, BOOLEAN_FORMULA -> Value.of(cell.uint8() != 0);
            case TEXT, TEXT_FORMULA -> Value.of(XlsbRecords.text(cell));
            case RICH_TEXT -> Value.of(XlsbRecords.text(cell.skip(1)));
            case SHARED_TEXT -> texts.cell(cell.uint32(), sheet, column);
            case ERROR, ERROR_FORMULA -> Row.MISSING;
            default -> throw new IllegalArgumentException("no cell: " + type);
        };
    }
}
