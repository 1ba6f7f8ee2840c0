package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.Row;
import dev.grazer.text.InputException;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.jspecify.annotations.Nullable;

/** Picks the cells of one sheet out of the records of an .xls workbook. */
final class XlsSheet implements SheetReader {
    private static final int EXCEL_97 = 0x600;

    private record Cell(int column, int style, Value value) {}

    private final RecordFactoryInputStream records;
    private final SheetBuilder sheet;
    private final CellStyles styles;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
    private SSTRecord texts = new SSTRecord();
    private @Nullable FormulaRecord awaitingText;

    XlsSheet(RecordFactoryInputStream records, SheetChoice choice, SheetBuilder sheet, CellStyles styles) {
        this.records = records;
        this.sheet = sheet;
        this.styles = styles;
        if (nextSection().getVersion() < EXCEL_97) {
            throw XlsWorkbook.tooOld();
        }
        readSection(this::noteDefinition);
        List<BoundSheetRecord> tabs =
                sheets.stream().filter(XlsSheet::holdsCells).toList();
        BoundSheetRecord chosen = tabs.get(choice.positionAmong(
                tabs.stream().map(BoundSheetRecord::getSheetname).toList()));
        for (BoundSheetRecord stored : sheets) {
            if (stored.getPositionOfBof() < chosen.getPositionOfBof()) {
                nextSection();
                readSection(ignored -> {});
            }
        }
        nextSection();
        readSection(this::noteCell);
    }

    /** The sheet's type, which is 0 for cells and something else for charts and macros, is the tenth byte. */
    private static boolean holdsCells(BoundSheetRecord tab) {
        return tab.serialize()[9] == 0;
    }

    private BOFRecord nextSection() {
        Record record = next();
        while (!(record instanceof BOFRecord)) {
            record = next();
        }
        return (BOFRecord) record;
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
            throw new InputException("the workbook is cut off or damaged");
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
        } else if (record instanceof DateWindow1904Record system) {
            styles.countFrom1904(system.getWindowing() == 1);
        }
    }

    private void noteCell(Record record) {
        if (record instanceof NumberRecord number) {
            put(number, CellValues.number(number.getValue()));
        } else if (record instanceof LabelSSTRecord label) {
            put(label, Value.of(texts.getString(label.getSSTIndex()).getString()));
        } else if (record instanceof LabelRecord label) {
            put(label, Value.of(label.getValue()));
        } else if (record instanceof BoolErrRecord flag) {
            put(flag, flag.isBoolean() ? Value.of(flag.getBooleanValue()) : Row.MISSING);
        } else if (record instanceof FormulaRecord formula) {
            noteFormula(formula);
        } else if (record instanceof StringRecord result && awaitingText != null) {
            put(awaitingText, Value.of(result.getString()));
            awaitingText = null;
        }
    }

    private void noteFormula(FormulaRecord formula) {
        switch (formula.getCachedResultType()) {
            case NUMERIC -> put(formula, CellValues.number(formula.getValue()));
            case BOOLEAN -> put(formula, Value.of(formula.getCachedBooleanValue()));
            case STRING -> awaitingText = formula;
            default -> put(formula, Row.MISSING);
        }
    }

    private void put(CellValueRecordInterface place, Value value) {
        rows.computeIfAbsent(place.getRow(), row -> new ArrayList<>())
                .add(new Cell(Short.toUnsignedInt(place.getColumn()), Short.toUnsignedInt(place.getXFIndex()), value));
    }

    @Override
    public boolean readRow() {
        Map.Entry<Integer, List<Cell>> row = rows.pollFirstEntry();
        if (row == null) {
            return false;
        }
        sheet.startRow(row.getKey() + 1L, 1);
        for (Cell cell : row.getValue()) {
            Value value = cell.value();
            boolean number = value instanceof IntegerValue || (value instanceof FloatValue && !Row.isMissing(value));
            sheet.put(cell.column(), number ? styles.apply(cell.style(), value, cell.column()) : value);
        }
        return true;
    }
}
