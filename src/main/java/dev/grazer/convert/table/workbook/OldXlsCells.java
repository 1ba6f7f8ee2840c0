package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.workbook.StoredCells.Trait;
import dev.grazer.text.value.Value;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks the cells out of the records of Excel 2 to 95. Instruments mix the versions' records, so each counts anywhere. */
final class OldXlsCells {
    private static final int INTEGER_2 = 0x0002;
    private static final int NUMBER_2 = 0x0003;
    private static final int TEXT_2 = 0x0004;
    private static final int BOOLEAN_2 = 0x0005;
    private static final int FORMULA_2_AND_5 = 0x0006;
    private static final int RESULT_2 = 0x0007;
    private static final int SHORT_NUMBERS = 0x00BD;
    private static final int RICH_TEXT = 0x00D6;
    private static final int NUMBER = 0x0203;
    private static final int TEXT = 0x0204;
    private static final int BOOLEAN = 0x0205;
    private static final int FORMULA_3 = 0x0206;
    private static final int RESULT = 0x0207;
    private static final int SHORT_NUMBER = 0x027E;
    private static final int FORMULA_4 = 0x0406;

    private static final int FORMATS_OF_VERSION_2 = 64;
    private static final int NO_STYLE = Integer.MAX_VALUE;
    private static final int STYLE_AND_SHORT_NUMBER = 6;

    private record Place(int row, int column, int style) {}

    private final boolean version2;
    private final StoredCells cells;
    private @Nullable Place awaitingText;

    OldXlsCells(boolean version2, StoredCells cells, CellStyles styles) {
        this.version2 = version2;
        this.cells = cells;
        // A cell of Excel 2 names its format itself, so each format stands for a style.
        IntStream.range(0, version2 ? FORMATS_OF_VERSION_2 : 0).forEach(styles::addStyle);
    }

    SheetReader stored() {
        return cells;
    }

    void note(RecordFields record, Charset charset) {
        switch (record.type()) {
            case INTEGER_2 -> put(placeInVersion2(record), Value.of(record.uint16()));
            case NUMBER_2 -> put(placeInVersion2(record), record.number());
            case TEXT_2 -> put(placeInVersion2(record), Value.of(record.text(record.uint8(), charset)));
            case BOOLEAN_2 -> put(placeInVersion2(record), booleanOrError(record));
            case NUMBER -> put(place(record), record.number());
            case SHORT_NUMBER -> put(place(record), record.shortNumber());
            case SHORT_NUMBERS -> noteShortNumbers(record);
            case TEXT, RICH_TEXT -> put(place(record), Value.of(record.text(record.uint16(), charset)));
            case BOOLEAN -> put(place(record), booleanOrError(record));
            case FORMULA_2_AND_5 -> noteFormula(version2 ? placeInVersion2(record) : place(record), record.int64());
            case FORMULA_3, FORMULA_4 -> noteFormula(place(record), record.int64());
            case RESULT_2 -> noteResult(record.text(record.uint8(), charset));
            case RESULT -> noteResult(record.text(record.uint16(), charset));
            default -> {}
        }
    }

    private static Place place(RecordFields record) {
        return new Place(record.uint16(), record.uint16(), record.uint16());
    }

    private Place placeInVersion2(RecordFields record) {
        int row = record.uint16();
        int column = record.uint16();
        int format = record.skip(1).uint16() % FORMATS_OF_VERSION_2;
        return new Place(row, column, version2 ? format : NO_STYLE);
    }

    private static Value booleanOrError(RecordFields record) {
        int content = record.uint8();
        return record.uint8() == 0 ? Value.of(content != 0) : Row.MISSING;
    }

    private void noteShortNumbers(RecordFields record) {
        int row = record.uint16();
        for (int column = record.uint16(); record.remaining() >= STYLE_AND_SHORT_NUMBER; column++) {
            put(new Place(row, column, record.uint16()), record.shortNumber());
        }
    }

    /** A result that is no number has all of its top 16 bits set, and its kind in the lowest byte. */
    private void noteFormula(Place place, long result) {
        if (result >>> 48 != 0xFFFF) {
            put(place, CellValues.number(Double.longBitsToDouble(result)));
            return;
        }
        switch ((byte) result) {
            case 0 -> awaitingText = place;
            case 1 -> put(place, Value.of((byte) (result >>> 16) != 0));
            case 2 -> put(place, Row.MISSING);
            default -> put(place, Row.EMPTY_CELL);
        }
    }

    private void noteResult(String text) {
        if (awaitingText != null) {
            put(awaitingText, Value.of(text));
            awaitingText = null;
        }
    }

    private void put(Place place, Value value) {
        cells.put(place.row(), place.column(), place.style(), value, Trait.PLAIN);
    }
}
