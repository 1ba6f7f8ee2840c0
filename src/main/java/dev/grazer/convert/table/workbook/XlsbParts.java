package dev.grazer.convert.table.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The parts of an .xlsb workbook, which are binary records as Microsoft's [MS-XLSB] describes them. */
final class XlsbParts implements OfficeWorkbook.PartFormat {
    private static final int SHARED_TEXT = 19;
    private static final int FONT = 43;
    private static final int FORMAT = 44;
    private static final int STYLE = 47;
    private static final int WORKBOOK_SETTINGS = 153;
    private static final int SHEET = 156;
    private static final int CALCULATION_SETTINGS = 157;
    private static final int CELL_STYLES_START = 617;
    private static final int CELL_STYLES_END = 618;
    private static final int SUPERSCRIPT = 1;

    private final Parts parts;
    private final SheetBuilder sheet;
    private final CellStyles styles;
    private final MemoryBudget budget;
    private final SharedTexts texts;
    private final BitSet raisedFonts = new BitSet();
    private int fonts;
    private boolean amongCellStyles;

    XlsbParts(Parts parts, SheetBuilder sheet, CellStyles styles, MemoryBudget budget) {
        this.parts = parts;
        this.sheet = sheet;
        this.styles = styles;
        this.budget = budget;
        texts = new SharedTexts(budget);
    }

    @Override
    public List<SheetChoice.Tab<String>> readWorkbook(String part) {
        List<SheetChoice.Tab<String>> tabs = new ArrayList<>();
        parts.openBinary(part).forEach(record -> {
            if (record.type() == WORKBOOK_SETTINGS) {
                styles.countFrom1904((record.uint8() & 1) != 0);
            } else if (record.type() == CALCULATION_SETTINGS && (record.skip(24).uint8() & 1) != 0) {
                sheet.doubts().awaitCalculation();
            } else if (record.type() == SHEET) {
                boolean hidden = record.uint32() != 0;
                String link = XlsbRecords.text(record.skip(4));
                String name = XlsbRecords.text(record);
                budget.spendEntry(link, name);
                tabs.add(new SheetChoice.Tab<>(name, hidden, link));
            }
        });
        return tabs;
    }

    @Override
    public void readStyles(String part) {
        parts.openBinary(part).forEach(record -> {
            switch (record.type()) {
                case FORMAT -> styles.defineFormat(record.uint16(), XlsbRecords.text(record));
                case FONT -> raisedFonts.set(fonts++, record.skip(6).uint16() == SUPERSCRIPT);
                case CELL_STYLES_START, CELL_STYLES_END -> amongCellStyles = record.type() == CELL_STYLES_START;
                case STYLE -> {
                    if (amongCellStyles) {
                        styles.addStyle(record.skip(2).uint16());
                    }
                }
                default -> {}
            }
        });
    }

    @Override
    public void readTexts(String part) {
        parts.openBinary(part).forEach(record -> {
            if (record.type() == SHARED_TEXT) {
                boolean hasRuns = (record.uint8() & 1) != 0;
                String text = XlsbRecords.text(record);
                boolean raisesDigits = false;
                for (long runs = hasRuns ? record.uint32() : 0; runs > 0; runs--) {
                    int start = record.uint16();
                    raisesDigits |= raisedFonts.get(record.uint16()) && SheetDoubts.raisesDigits(text, start);
                }
                texts.add(text, raisesDigits);
            }
        });
    }

    @Override
    public SheetReader openSheet(String part) {
        return new XlsbSheet(parts.openBinary(part), texts, styles, sheet);
    }
}
