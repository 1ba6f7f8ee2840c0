package dev.grazer.convert.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Makes workbooks. */
final class Books {
    private static final String LINK = "<Relationship Id='%s' Type='urn:types/%s' Target='%s'/>";

    /** The number formats of the styles 1, 2 and so on; a number is a built-in one. */
    private static final List<String> FORMATS = List.of(
            "14", "yyyy\\-mm\\-dd hh:mm", "h:mm", "[h]:mm", "0.0 &quot;days&quot;", "[Red]0.00\\ \\m", "mm:ss.0", "10");

    private Books() {}

    /** A sheet whose rows end at / and whose cells end at a comma. Cells are typed as when they are entered. */
    static byte[] xlsx(String table) throws IOException {
        StringBuilder rows = new StringBuilder();
        for (String row : table.split("/", -1)) {
            rows.append(Arrays.stream(row.split(",", -1))
                    .map(Books::cell)
                    .collect(Collectors.joining("", "<row>", "</row>")));
        }
        return zip(xlsxParts(rows.toString()));
    }

    private static String cell(String typed) {
        if (typed.isEmpty()) {
            return "<c/>";
        }
        if (typed.equals("TRUE") || typed.equals("FALSE")) {
            return "<c t='b'><v>" + (typed.equals("TRUE") ? 1 : 0) + "</v></c>";
        }
        if (typed.startsWith("=") || typed.startsWith("#")) {
            return typed.startsWith("=") ? "<c><f>A1</f><v/></c>" : "<c t='e'><v>" + typed + "</v></c>";
        }
        if (typed.matches("-?[0-9.]+(@[0-9])?")) {
            String[] numberAndStyle = (typed + "@0").split("@", -1);
            return "<c s='" + numberAndStyle[1] + "'><v>" + numberAndStyle[0] + "</v></c>";
        }
        return "<c t='inlineStr'><is><t>" + typed.replaceFirst("^'", "").replace('\\', '/') + "</t></is></c>";
    }

    /** The parts of a workbook with the sheets "Data", which has these rows, and "2024". */
    static Map<String, String> xlsxParts(String rows) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "_rels/.rels",
                "<Relationships>" + LINK.formatted("a", "officeDocument", "/xl/book.xml") + "</Relationships>");
        parts.put(
                "xl/_rels/book.xml.rels",
                "<Relationships>"
                        + LINK.formatted("c", "chartsheet", "chart.xml")
                        + LINK.formatted("a", "worksheet", "../xl/One.xml")
                        + LINK.formatted("b", "worksheet", "/xl/two.xml") + LINK.formatted("s", "styles", "styles.xml")
                        + LINK.formatted("t", "sharedStrings", "texts.xml") + "</Relationships>");
        parts.put("xl/book.xml", """
                <workbook xmlns:r='urn:r'><workbookPr date1904='0'/><sheets><sheet name='Chart' r:id='c'/>
                <sheet name='Data' r:id='a'/><sheet name='2024' r:id='b'/></sheets></workbook>""");
        parts.put("xl/styles.xml", styles());
        parts.put("xl/texts.xml", """
                <sst><si><t>name</t></si>
                <si><r><rPr><b/></rPr><t>H</t></r><r><t>2O_x000D__x005F_x0041_</t></r><rPh><t>hint</t></rPh></si></sst>""");
        parts.put("xl/one.xml", "<worksheet><cols><col/></cols><sheetData>" + rows + "</sheetData></worksheet>");
        parts.put(
                "xl/two.xml",
                "<worksheet><sheetData><row>" + cell("year") + "</row><row>" + cell("2024")
                        + "</row></sheetData></worksheet>");
        return parts;
    }

    private static String styles() {
        StringBuilder formats = new StringBuilder();
        StringBuilder styles = new StringBuilder("<xf/>");
        for (int i = 0; i < FORMATS.size(); i++) {
            String code = FORMATS.get(i);
            formats.append("<numFmt numFmtId='%d' formatCode='%s'/>".formatted(164 + i, code));
            styles.append("<xf numFmtId='%s'/>".formatted(code.matches("[0-9]+") ? code : 164 + i));
        }
        return "<styleSheet><numFmts>" + formats + "</numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs>"
                + styles + "</cellXfs></styleSheet>";
    }

    /** The content of a spreadsheet with the sheets "Data", which has these rows, and "Other". */
    static String odsContent(String rows) {
        return """
                <document-content xmlns='urn:o' xmlns:x='urn:x'><body><spreadsheet>
                <table name='Data'><table-column/>%s</table>
                <table name='Other'><table-row><table-cell value-type='string'><p>k</p></table-cell></table-row>
                <table-row><table-cell value-type='float' value='5'/></table-row></table>
                </spreadsheet></body></document-content>""".formatted(rows);
    }

    static byte[] ods(String rows) throws IOException {
        return zip(Map.of("content.xml", odsContent(rows)));
    }

    static byte[] xls(Consumer<HSSFWorkbook> filler) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            filler.accept(workbook);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            workbook.write(out);
            return out.toByteArray();
        }
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDateTime.of(2024, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }
}
