package dev.grazer.convert.table.workbook;

import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import java.util.List;
import java.util.Set;

/** Finds a sheet, and the texts and styles that it needs, among the parts of an .xlsx, .xlsm or .xlsb workbook. */
final class OfficeWorkbook {
    private static final String USUAL_PLACE = "xl/workbook.xml";
    private static final Set<String> PROGRAM_SHEETS = Set.of("xlMacrosheet", "xlIntlMacrosheet", "dialogsheet");

    /** How the parts are written: as XML, or as binary records. */
    interface PartFormat {
        /** The sheets, each with the id of its link. */
        List<SheetChoice.Tab<String>> readWorkbook(String part);

        void readStyles(String part);

        void readTexts(String part);

        SheetReader openSheet(String part);
    }

    private OfficeWorkbook() {}

    static SheetReader open(Parts parts, SheetChoice choice, SheetBuilder sheet, Warnings warnings) {
        MemoryBudget budget = new MemoryBudget();
        String main =
                new PartLinks(parts, "", budget).targetOf("officeDocument").orElse(USUAL_PLACE);
        if (!parts.has(main)) {
            throw Workbooks.otherDocument();
        }
        CellStyles styles = new CellStyles(sheet, budget, warnings);
        PartFormat format = main.endsWith(".bin")
                ? new XlsbParts(parts, sheet, styles, budget)
                : new XlsxParts(parts, sheet, styles, budget);
        PartLinks links = new PartLinks(parts, main, budget);
        List<SheetChoice.Tab<String>> tabs = format.readWorkbook(main).stream()
                .filter(tab -> holdsCells(tab, links, choice))
                .toList();
        PartLinks.Link chosen = links.withId(choice.among(tabs, sheet.doubts()))
                .orElseThrow(
                        () -> new InputException("the workbook is damaged: it does not say where the sheet is stored"));
        links.targetOf("styles").ifPresent(part -> {
            if (parts.has(part)) {
                format.readStyles(part);
            } else {
                warnings.warn("the workbook's styles are missing, so its dates are read as numbers");
            }
        });
        links.targetOf("sharedStrings").filter(parts::has).ifPresent(format::readTexts);
        return format.openSheet(chosen.target());
    }

    /** A module of an old workbook's macros stays in the list of sheets, without a link. */
    private static boolean holdsCells(SheetChoice.Tab<String> tab, PartLinks links, SheetChoice choice) {
        String type = links.withId(tab.place()).map(PartLinks.Link::type).orElse("");
        return !tab.place().isEmpty()
                && !type.equals("chartsheet")
                && (!PROGRAM_SHEETS.contains(type) || choice.names(tab.name()));
    }
}
