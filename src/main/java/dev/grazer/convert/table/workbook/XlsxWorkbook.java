package dev.grazer.convert.table.workbook;

import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a sheet, and the texts and styles that it needs, among the parts of an .xlsx or .xlsm workbook. */
final class XlsxWorkbook {
    private static final String USUAL_PLACE = "xl/workbook.xml";

    /** A relationship from one part to another. */
    private record Link(String type, String target) {}

    private record Tab(String name, @Nullable Link link) {}

    private final Parts parts;
    private final SheetBuilder sheet;
    private final MemoryBudget budget = new MemoryBudget();
    private final CellStyles styles;
    private final Warnings warnings;

    XlsxWorkbook(Parts parts, SheetBuilder sheet, Warnings warnings) {
        this.parts = parts;
        this.sheet = sheet;
        this.warnings = warnings;
        this.styles = new CellStyles(sheet, budget, warnings);
    }

    SheetReader open(SheetChoice choice) {
        String main = targetOf(links(""), "officeDocument").orElse(USUAL_PLACE);
        if (main.endsWith(".bin")) {
            throw new InputException("is a binary workbook (.xlsb), which cannot be read; save it as .xlsx");
        }
        Tags workbook = parts.has(main) ? parts.open(main) : null;
        if (workbook == null || !workbook.name().equals("workbook")) {
            throw Workbooks.otherDocument();
        }
        Map<String, Link> links = links(main);
        String chosen = findSheet(workbook, links, choice);
        targetOf(links, "styles").ifPresent(this::readStyles);
        SharedTexts texts = new SharedTexts();
        targetOf(links, "sharedStrings")
                .filter(parts::has)
                .ifPresent(part -> texts.read(parts.open(part), sheet, budget));
        return new XlsxSheet(parts.open(chosen), texts, styles, sheet);
    }

    private String findSheet(Tags workbook, Map<String, Link> links, SheetChoice choice) {
        List<Tab> tabs = new ArrayList<>();
        while (workbook.nextChild()) {
            if (workbook.name().equals("workbookPr")) {
                styles.countFrom1904(workbook.has("date1904", "1") || workbook.has("date1904", "true"));
            }
            if (workbook.name().equals("sheets")) {
                tabs.addAll(readTabs(workbook, links));
            } else {
                workbook.skip();
            }
        }
        workbook.finish();
        Link link = tabs.get(choice.positionAmong(tabs.stream().map(Tab::name).toList()))
                .link();
        if (link == null) {
            throw new InputException("the workbook is damaged: it does not say where the sheet is stored");
        }
        return link.target();
    }

    private List<Tab> readTabs(Tags sheets, Map<String, Link> links) {
        List<Tab> tabs = new ArrayList<>();
        for (; sheets.nextChild("sheet"); sheets.skip()) {
            Tab tab = new Tab(XlsxText.unescape(sheets.attribute("name")), links.get(sheets.attribute("id")));
            budget.spendEntry(tab.name());
            if (tab.link() == null || !tab.link().type().equals("chartsheet")) {
                tabs.add(tab);
            }
        }
        return tabs;
    }

    private void readStyles(String name) {
        if (!parts.has(name)) {
            warnings.warn("the workbook's styles are missing, so its dates are read as numbers");
            return;
        }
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

    /** The links of a part by their ids. The empty name stands for the package. */
    private Map<String, Link> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (parts.has(list)) {
            Tags tags = parts.open(list);
            for (; tags.nextChild("Relationship"); tags.skip()) {
                String type = tags.attribute("Type");
                Link link =
                        new Link(type.substring(type.lastIndexOf('/') + 1), resolve(folder, tags.attribute("Target")));
                budget.spendEntry(tags.attribute("Id"), link.type(), link.target());
                links.put(tags.attribute("Id"), link);
            }
            tags.finish();
        }
        return links;
    }

    private static Optional<String> targetOf(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::target)
                .findFirst();
    }

    private static String resolve(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}
