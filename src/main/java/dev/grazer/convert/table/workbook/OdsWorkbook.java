package dev.grazer.convert.table.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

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
        OdsStyles styles = new OdsStyles();
        Tags tags = spreadsheet(parts, automatic -> styles.read(automatic, budget));
        for (; tags.nextChild("table"); tags.skip()) {
            String name = tags.attribute("name");
            if (choice.isSettledBy(name)) {
                choice.noteChosen(name, styles.hides(tags), sheet.doubts());
                return new OdsSheet(tags, styles, sheet);
            }
            budget.spendEntry(name);
            names.add(name);
        }
        return new OdsSheet(sheetAt(choice.positionAmong(names), parts), styles, sheet);
    }

    private static Tags sheetAt(int position, Parts parts) {
        Tags tags = spreadsheet(parts, Tags::skip);
        for (int passed = 0; tags.nextChild("table") && passed < position; passed++) {
            tags.skip();
        }
        return tags;
    }

    private static Tags spreadsheet(Parts parts, Consumer<Tags> styleReader) {
        Tags tags = parts.open(CONTENT);
        while (tags.nextChild()) {
            if (tags.name().equals("automatic-styles")) {
                styleReader.accept(tags);
            } else if (!tags.name().equals("body")) {
                tags.skip();
            } else if (tags.nextChild("spreadsheet")) {
                return tags;
            }
        }
        throw Workbooks.otherDocument();
    }
}
