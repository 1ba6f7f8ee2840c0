package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.workbook.StoredCells.Trait;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.jspecify.annotations.Nullable;

/** Picks the cells of one sheet out of the records of an .xls workbook of Excel 97 or later. */
final class XlsSheet {
    /** No font has this number. */
    private static final int SKIPPED_FONT = 4;

    private final RecordFactoryInputStream records;
    private final SheetBuilder sheet;
    private final CellStyles styles;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final StoredCells cells;
    private final BitSet raisedFonts = new BitSet();
    private int fonts;
    private SSTRecord texts = new SSTRecord();
    private @Nullable FormulaRecord awaitingText;

    XlsSheet(RecordFactoryInputStream records, SheetChoice choice, SheetBuilder sheet, CellStyles styles) {
        this.records = records;
        this.sheet = sheet;
        this.styles = styles;
        cells = new StoredCells(sheet, styles);
        nextSection();
        readSection(this::noteDefinition);
        BoundSheetRecord chosen = choice.among(
                sheets.stream()
                        .filter(XlsSheet::holdsCells)
                        .map(tab ->
                                new SheetChoice.Tab<>(tab.getSheetname(), tab.isHidden() || tab.isVeryHidden(), tab))
                        .toList(),
                sheet.doubts());
        for (BoundSheetRecord stored : sheets) {
            if (stored.getPositionOfBof() < chosen.getPositionOfBof()) {
                nextSection();
                readSection(ignored -> {});
            }
        }
        nextSection();
        readSection(this::noteCell);
    }

    SheetReader cells() {
        return cells;
    }

    /** The sheet's type, which is 0 for cells and something else for charts and macros, is the tenth byte. */
    private static boolean holdsCells(BoundSheetRecord tab) {
        return tab.serialize()[9] == 0;
    }

    private void nextSection() {
        Record record = next();
        while (!(record instanceof BOFRecord)) {
            record = next();
        }
    }

    /** Reads to the end of the section. One inside it, such as a chart, is passed over. */
    private void readSection(Consumer<Record> reader) {
        int depth = 1;
        while (depth > 0) {
            Record record = next();
            if (record instanceof BOFRecord) {
                depth++;
            } else if (record instanceof EOFRecord) {
                depth--;
            } else if (depth == 1) {
                reader.accept(record);
            }
        }
    }

    private Record next() {
        Record record = records.nextRecord();
        if (record == null) {
            throw Workbooks.damaged(null);
        }
        return record;
    }

    private void noteDefinition(Record record) {
        if (record instanceof BoundSheetRecord tab) {
            sheets.add(tab);
        } else if (record instanceof SSTRecord stored) {
            texts = stored;
        } else if (record instanceof FormatRecord format) {
            styles.defineFormat(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            styles.addStyle(style.getFormatIndex());
        } else if (record instanceof FontRecord font) {
            raisedFonts.set(fonts, font.getSuperSubScript() == FontRecord.SS_SUPER);
            fonts += fonts + 1 == SKIPPED_FONT ? 2 : 1;
        } else if (record instanceof DateWindow1904Record system) {
            styles.countFrom1904(system.getWindowing() == 1);
        }
    }

    private void noteCell(Record record) {
        if (record instanceof NumberRecord number) {
            put(number, CellValues.number(number.getValue()));
        } else if (record instanceof LabelSSTRecord label) {
            UnicodeString text = texts.getString(label.getSSTIndex());
            put(label, Value.of(text.getString()), raisesDigits(text) ? Trait.RAISED_DIGITS : Trait.PLAIN);
        } else if (record instanceof LabelRecord label) {
            put(label, Value.of(label.getValue()));
        } else if (record instanceof BoolErrRecord flag) {
            put(flag, flag.isBoolean() ? Value.of(flag.getBooleanValue()) : Row.MISSING);
        } else if (record instanceof FormulaRecord formula) {
            noteFormula(formula);
        } else if (record instanceof UncalcedRecord) {
            sheet.doubts().awaitCalculation();
        } else if (record instanceof StringRecord result && awaitingText != null) {
            put(awaitingText, Value.of(result.getString()));
            awaitingText = null;
        }
    }

    private boolean raisesDigits(UnicodeString text) {
        return !raisedFonts.isEmpty()
                && IntStream.range(0, text.getFormatRunCount())
                        .mapToObj(text::getFormatRun)
                        .anyMatch(run -> raisedFonts.get(Short.toUnsignedInt(run.getFontIndex()))
                                && SheetDoubts.raisesDigits(text.getString(), run.getCharacterPos()));
    }

    private void noteFormula(FormulaRecord formula) {
        if (formula.isCalcOnLoad()) {
            sheet.doubts().awaitCalculation();
        }
        switch (formula.getCachedResultType()) {
            case NUMERIC -> put(formula, CellValues.number(formula.getValue()), Trait.FORMULA);
            case BOOLEAN -> put(formula, Value.of(formula.getCachedBooleanValue()));
            case STRING -> awaitingText = formula;
            default -> put(formula, Row.MISSING);
        }
    }

    private void put(CellValueRecordInterface place, Value value) {
        put(place, value, Trait.PLAIN);
    }

    private void put(CellValueRecordInterface place, Value value, Trait trait) {
        cells.put(
                place.getRow(),
                Short.toUnsignedInt(place.getColumn()),
                Short.toUnsignedInt(place.getXFIndex()),
                value,
                trait);
    }
}
