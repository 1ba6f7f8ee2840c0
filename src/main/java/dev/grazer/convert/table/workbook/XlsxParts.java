package dev.grazer.convert.table.workbook;

import java.util.ArrayList;
import java.util.List;

/** The parts of an .xlsx or .xlsm workbook, which are XML. */
final class XlsxParts implements OfficeWorkbook.PartFormat {
    private final Parts parts;
    private final SheetBuilder sheet;
    private final CellStyles styles;
    private final MemoryBudget budget;
    private final SharedTexts texts;

    XlsxParts(Parts parts, SheetBuilder sheet, CellStyles styles, MemoryBudget budget) {
        this.parts = parts;
        this.sheet = sheet;
        this.styles = styles;
        this.budget = budget;
        texts = new SharedTexts(budget);
    }

    @Override
    public List<SheetChoice.Tab<String>> readWorkbook(String part) {
        Tags workbook = parts.open(part);
        if (!workbook.name().equals("workbook")) {
            throw Workbooks.otherDocument();
        }
        List<SheetChoice.Tab<String>> tabs = new ArrayList<>();
        while (workbook.nextChild()) {
            if (workbook.name().equals("workbookPr")) {
                styles.countFrom1904(workbook.isTrue("date1904"));
            } else if (workbook.name().equals("calcPr") && workbook.isTrue("fullCalcOnLoad")) {
                sheet.doubts().awaitCalculation();
            }
            if (workbook.name().equals("sheets")) {
                readTabs(workbook, tabs);
            } else {
                workbook.skip();
            }
        }
        workbook.finish();
        return tabs;
    }

    private void readTabs(Tags sheets, List<SheetChoice.Tab<String>> tabs) {
        for (; sheets.nextChild("sheet"); sheets.skip()) {
            String name = XlsxText.unescape(sheets.attribute("name"));
            budget.spendEntry(name, sheets.attribute("id"));
            boolean hidden = sheets.has("state", "hidden") || sheets.has("state", "veryHidden");
            tabs.add(new SheetChoice.Tab<>(name, hidden, sheets.attribute("id")));
        }
    }

    @Override
    public void readStyles(String name) {
        Tags part = parts.open(name);
        while (part.nextChild()) {
            switch (part.name()) {
                case "numFmts" -> {
                    for (; part.nextChild("numFmt"); part.skip()) {
                        styles.defineFormat(part.count("numFmtId", 0), part.attribute("formatCode"));
                    }
                }
                case "cellXfs" -> {
                    for (; part.nextChild("xf"); part.skip()) {
                        styles.addStyle(part.count("numFmtId", 0));
                    }
                }
                default -> part.skip();
            }
        }
        part.finish();
    }

    @Override
    public void readTexts(String name) {
        Tags part = parts.open(name);
        while (part.nextChild("si")) {
            XlsxText item = XlsxText.read(part, sheet);
            texts.add(item.text(), item.raisesDigits());
        }
        part.finish();
    }

    @Override
    public SheetReader openSheet(String part) {
        return new XlsxSheet(parts.open(part), texts, styles, sheet);
    }
}
