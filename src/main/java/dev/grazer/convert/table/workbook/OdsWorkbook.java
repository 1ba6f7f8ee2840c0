package dev.grazer.convert.table.workbook;

import java.util.ArrayList;
import java.util.List;

/** Finds a sheet in an OpenDocument spreadsheet, which keeps all of them in one part. */
final class OdsWorkbook {
    static final String CONTENT = "content.xml";

    private static final String MANIFEST = "META-INF/manifest.xml";

    private OdsWorkbook() {}

    static SheetReader open(Parts parts, SheetChoice choice, SheetBuilder sheet) {
        if (parts.has(MANIFEST) && parts.open(MANIFEST).find("encryption-data")) {
            throw Workbooks.encrypted();
        }
        List<String> names = new ArrayList<>();
        MemoryBudget budget = new MemoryBudget();
        Tags tags = spreadsheet(parts);
        for (; tags.nextChild("table"); tags.skip()) {
            String name = tags.attribute("name");
            if (choice.isSettledBy(name)) {
                return new OdsSheet(tags, sheet);
            }
            budget.spendEntry(name);
            names.add(name);
        }
        return new OdsSheet(sheetAt(choice.positionAmong(names), parts), sheet);
    }

    private static Tags sheetAt(int position, Parts parts) {
        Tags tags = spreadsheet(parts);
        for (int passed = 0; tags.nextChild("table") && passed < position; passed++) {
            tags.skip();
        }
        return tags;
    }

    private static Tags spreadsheet(Parts parts) {
        Tags tags = parts.open(CONTENT);
        if (!tags.nextChild("body") || !tags.nextChild("spreadsheet")) {
            throw Workbooks.otherDocument();
        }
        return tags;
    }
}
