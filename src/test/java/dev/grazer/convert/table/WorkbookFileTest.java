package dev.grazer.convert.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.BadInput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookFileTest {
    private static final String XLSX_ROWS = """
            <row r='1'><c r='A1' t='s'><v>0</v></c><c r='C1' t='str'><f>x</f><v>when</v></c></row>
            <row r='3'><c r='C3' s='1'><v>45351</v></c><c r='A3' t='s'><v>1</v></c><c r='B3' t='b'><v>1</v></c></row>
            <row><c t='d'><v>08:30:00</v></c><c t='str'><f>x</f><v/></c><c t='d'><v>2024-03-01T10:00:00Z</v></c></row>
            <row r='1048576'><c r='XFD1048576' s='1'/></row>""";

    private static final String ODS_ROWS = """
            <table-header-rows><table-row><table-cell value-type='string' number-columns-repeated='3'><p>a</p></table-cell>
            <table-cell number-columns-repeated='16381'/></table-row></table-header-rows>
            <table-row-group><table-row number-rows-repeated='2'>
            <table-cell value-type='percentage' value='0.25'><p>25 %</p></table-cell>
            <covered-table-cell value-type='float' value='9'/>
            <table-cell value-type='string'><annotation><p>hm</p></annotation><p>x<s c='2'/><span>y</span></p><p>z</p></table-cell>
            </table-row></table-row-group>
            <table-row><table-cell value-type='time' time-value='PT36H30M00S'/><table-cell value-type='boolean' boolean-value='true'/>
            <table-cell value-type='string' x:value-type='error' formula='of:=1/0'><p>#DIV/0!</p></table-cell></table-row>
            <table-row number-rows-repeated='1048570'><table-cell number-columns-repeated='16384'/></table-row>""";

    private final Tables tables;

    WorkbookFileTest(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    @Test
    void xlsxMayLeaveOutRowsCellsAndTheirAddresses() throws IOException {
        assertThat(tables.workbook(Books.zip(Books.xlsxParts(XLSX_ROWS)), ""))
                .isEqualTo("0={name:nan, Unnamed: 1:nan, when:nan}"
                        + " 1={name:'H2O\\r_x0041_', Unnamed: 1:1.0, when:datetime.datetime(2024, 2, 29, 0, 0)}"
                        + " 2={name:'08:30:00', Unnamed: 1:nan, when:datetime.datetime(2024, 3, 1, 10, 0)}");
    }

    @Test
    void sharedTextsOfAnyLengthAreFoundByTheirNumber() throws IOException {
        List<String> texts = IntStream.range(0, 40)
                .mapToObj(i -> ("t" + i).repeat(i % 3 * 300))
                .toList();
        Map<String, String> parts = Books.xlsxParts(IntStream.range(0, 40)
                .mapToObj(i -> "<row><c t='s'><v>" + i + "</v></c><c><v>1</v></c></row>")
                .collect(Collectors.joining()));
        parts.put(
                "xl/texts.xml",
                texts.stream().collect(Collectors.joining("</t></si><si><t>", "<sst><si><t>", "</t></si></sst>")));

        assertThat(tables.workbook(Books.zip(parts), "header: null, index_col: 0, keep_default_na: false"))
                .isEqualTo(texts.stream().map(text -> text + "={1:1}").collect(Collectors.joining(" ")));
    }

    @Test
    void missingStylesAreWarnedOf() throws IOException {
        Map<String, String> parts = Books.xlsxParts("<row><c s='1'><v>45351</v></c></row>");
        parts.remove("xl/styles.xml");

        assertThat(tables.workbook(Books.zip(parts), "header: null")).isEqualTo("0={0:45351}");
        assertThat(tables.warnings()).singleElement().asString().contains("its dates are read as numbers");
    }

    @Test
    void damagedArchiveNeverGivesOtherRowsInSilence() throws Exception {
        for (byte[] book : List.of(sheet(XLSX_ROWS), Books.ods(ODS_ROWS))) {
            String rows = tables.workbook(book, "header: 0");
            BadInput.readsOrRefusesMutationsOf(book, "t.xlsx", 200, content -> {
                tables.warnings().clear();
                String read = tables.workbook(content, "header: 0");
                if (tables.warnings().stream().noneMatch(warning -> warning.contains("styles are missing"))) {
                    assertThat(read).isEqualTo(rows);
                }
            });
        }
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        Map<String, String> parts = Books.xlsxParts("<row><c s='1'><v>0</v></c><c s='1'><v>43889</v></c></row>");
        parts.compute("xl/book.xml", (name, xml) -> xml.replace("date1904='0'", "date1904='true'"));

        assertThat(tables.workbook(Books.zip(parts), "header: null"))
                .isEqualTo("0={0:datetime.datetime(1904, 1, 1, 0, 0), 1:datetime.datetime(2024, 2, 29, 0, 0)}");
    }

    @Test
    void odsRepeatsRowsAndCells() throws IOException {
        assertThat(tables.workbook(Books.ods(ODS_ROWS), ""))
                .isEqualTo("0={a:0.25, a.1:nan, a.2:'x  y\\nz'} 1={a:0.25, a.1:nan, a.2:'x  y\\nz'}"
                        + " 2={a:'36:30:00', a.1:1.0, a.2:nan}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Other", "1"})
    void odsSheetIsChosenByNameOrPosition(String sheet) throws IOException {
        assertThat(tables.workbook(Books.ods(ODS_ROWS), "sheet_name: " + sheet)).isEqualTo("0={k:5}");
    }

    @Test
    void xlsGivesValuesAndStoredResults() throws IOException {
        assertThat(tables.workbook(Books.xls(WorkbookFileTest::fill), "sheet_name: Second, header: null"))
                .isEqualTo("0={0:'x', 1:3, 2:True, 3:datetime.datetime(2024, 2, 29, 0, 0), 4:'xy', 5:1.5, 6:nan}");
    }

    private static void fill(HSSFWorkbook book) {
        book.createSheet("First").createRow(0).createCell(0).setCellValue("other");
        HSSFRow row = book.createSheet("Second").createRow(0);
        row.createCell(0).setCellValue("x");
        row.createCell(1).setCellValue(3);
        row.createCell(2).setCellValue(true);
        HSSFCellStyle date = book.createCellStyle();
        date.setDataFormat(book.createDataFormat().getFormat("dd.mm.yyyy"));
        row.createCell(3).setCellValue(45351);
        row.getCell(3).setCellStyle(date);
        row.createCell(4).setCellFormula("A1&\"y\"");
        row.createCell(5).setCellFormula("B1/2");
        row.createCell(6).setCellFormula("B1/0");
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    }

    static Stream<Arguments> unreadable() throws IOException {
        byte[] xls = Books.xls(WorkbookFileTest::fill);
        return Stream.of(
                Arguments.of(new byte[0], "t.xlsx: is empty"),
                Arguments.of("a,b\n1,2".getBytes(UTF_8), "CSVTableConverter reads tables that are saved as text"),
                Arguments.of(
                        "<html xmlns:x='urn:x'><table>".getBytes(UTF_8), "t.xlsx: is a web page (HTML), not an .xlsx"),
                Arguments.of(Books.zip(Map.of("a.txt", "")), "t.xlsx: is a ZIP archive or a document, but not"),
                Arguments.of(Books.zip(Map.of("content.xml", "<d><body><text/></body></d>")), "or a document, but not"),
                Arguments.of(Arrays.copyOf(Books.xlsx("a/1"), 700), "cut off"),
                Arguments.of(Arrays.copyOf(xls, xls.length / 2), "t.xlsx: the workbook is cut off or damaged"),
                Arguments.of(container("EncryptedPackage"), "t.xlsx: the workbook is encrypted"),
                Arguments.of(encryptedXls(), "t.xlsx: the workbook is encrypted"),
                Arguments.of(
                        Books.zip(Map.of(
                                "content.xml", "?", "META-INF/manifest.xml", "<m><f><encryption-data/></f></m>")),
                        "t.xlsx: the workbook is encrypted"),
                Arguments.of(sheet("<row r='9000000'><c><v>1</v></c></row>"), "t.xlsx:9000000: more than 1048576 rows"),
                Arguments.of(container("Book"), "t.xlsx: the workbook is cut off or damaged"),
                Arguments.of(container("WordDocument"), "t.xlsx: is an Office document, but holds no workbook"),
                Arguments.of(
                        sheet("<row r='2'/><row r='1'/>"),
                        "t.xlsx:1: the workbook is damaged: its rows are out of order"),
                Arguments.of(
                        sheet("<row><c r='AB1' t='s'><v>9</v></c></row>"),
                        "the cell AB1 should hold the number of a stored text"),
                Arguments.of(sheet("<row><c><v>x</v></c></row>"), "the cell A1 should hold a number, not \"x\""),
                Arguments.of(
                        sheet("<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>"),
                        "t.xlsx:1048576: more than 100000000 cells"),
                Arguments.of(
                        Books.ods(
                                "<table-row number-rows-repeated='2000000000'><table-cell><p>x</p></table-cell></table-row>"),
                        "GRAZER_LIMIT_SHEET_CHARACTERS"),
                Arguments.of(
                        Books.ods(
                                "<table-row><table-cell number-columns-repeated='2000000000' value-type='float' value='1'/></table-row>"),
                        "t.xlsx:1: more than 100000 columns"),
                Arguments.of(
                        Books.ods("<table-row><table-cell><p><s c='2000000000'/></p></table-cell></table-row>"),
                        "t.xlsx:1: more than 4000000 characters in one row"));
    }

    @ParameterizedTest
    @MethodSource("unreadable")
    void fileThatCannotBeReadIsRefused(byte[] content, String message) {
        assertThatThrownBy(() -> tables.workbook(content, ""))
                .hasMessageStartingWith("t.xlsx")
                .hasMessageContaining(message);
    }

    @Test
    void externalEntityIsNotRead(@TempDir Path elsewhere) throws IOException {
        Path secret = Files.writeString(elsewhere.resolve("secret.txt"), "hidden");
        Map<String, String> parts = Books.xlsxParts(XLSX_ROWS);
        parts.put(
                "xl/texts.xml",
                "<!DOCTYPE sst [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><sst><si><t>&e;</t></si></sst>");

        assertThatThrownBy(() -> tables.workbook(Books.zip(parts), ""))
                .hasMessageContainingAll("t.xlsx/xl/texts.xml", "external");
    }

    @Test
    void whatIsHeldInMemoryIsLimited() throws Exception {
        Map<String, String> parts = Books.xlsxParts(XLSX_ROWS);
        parts.put("xl/texts.xml", "<sst>" + "<si/>".repeat(5000) + "</sst>");

        BadInput.withLimit(
                "workbook-characters",
                10_000,
                () -> assertThatThrownBy(() -> tables.workbook(Books.zip(parts), ""))
                        .hasMessageStartingWith("t.xlsx: more than 10000 characters in the workbook's distinct texts"));
        BadInput.withLimit(
                "xls-bytes",
                100,
                () -> assertThatThrownBy(() -> tables.workbook(Books.xls(book -> {}), ""))
                        .hasMessageStartingWith("t.xlsx: more than 100 bytes"));
    }

    @Test
    void damagedXlsIsReadOrRefused() throws Exception {
        BadInput.readsOrRefusesMutationsOf(
                Books.xls(WorkbookFileTest::fill), "t.xlsx", 300, content -> tables.workbook(content, "sheet_name: 1"));
    }

    @Test
    void damagedPartsOfASoundArchiveAreReadOrRefused() throws Exception {
        Map<String, String> ods = Map.of("content.xml", Books.odsContent(ODS_ROWS));
        for (Map<String, String> book : List.of(Books.xlsxParts(XLSX_ROWS), ods)) {
            for (String part : List.of("xl/one.xml", "xl/book.xml", "xl/styles.xml", "xl/texts.xml", "content.xml")) {
                if (book.containsKey(part)) {
                    BadInput.readsOrRefusesMutationsOf(book.get(part).getBytes(UTF_8), "t.xlsx", 100, content -> {
                        Map<String, String> damaged = new HashMap<>(book);
                        damaged.put(part, new String(content, UTF_8));
                        tables.workbook(Books.zip(damaged), "nrows: 10");
                    });
                }
            }
        }
    }

    private static byte[] sheet(String rows) throws IOException {
        return Books.zip(Books.xlsxParts(rows));
    }

    private static byte[] encryptedXls() throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword("closed");
        try {
            return Books.xls(WorkbookFileTest::fill);
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    private static byte[] container(String stream) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(new byte[64]), stream);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            container.writeFilesystem(out);
            return out.toByteArray();
        }
    }
}
